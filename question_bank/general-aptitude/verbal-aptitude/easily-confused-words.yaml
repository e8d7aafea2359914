title: Easily confused words
topic: verbal-aptitude
difficulty: medium
marks: 1
pick:
  - sentence: The ____ aim of the course is to explain the ____ on which a turbine works.
    first: principal
    first_sense: main
    second: principle
    second_sense: a basic rule or law
  - sentence: The bus stood ____ outside the shop while the driver bought pens and other ____.
    first: stationary
    first_sense: not moving
    second: stationery
    second_sense: writing materials
  - sentence: If the nut is ____, you may ____ the wheel on the road.
    first: loose
    first_sense: not tight
    second: lose
    second_sense: to cease to have
  - sentence: The new timetable will not ____ the seniors, but its ____ on the juniors will be large.
    first: affect
    first_sense: to influence
    second: effect
    second_sense: a result
  - sentence: The store will ____ all returned goods ____ those that have been opened.
    first: accept
    first_sense: to agree to take
    second: except
    second_sense: apart from
  - sentence: An ____ geologist warned that a landslide was ____ and might occur within hours.
    first: eminent
    first_sense: famous and respected
    second: imminent
    second_sense: about to happen
  - sentence: The officer tried to ____ a confession from the man who ran the ____ distillery.
    first: elicit
    first_sense: to draw out
    second: illicit
    second_sense: unlawful
  - sentence: The town ____ voted to seek legal ____ before signing the lease.
    first: council
    first_sense: a governing body
    second: counsel
    second_sense: advice
text: |
  Choose the words that fill the two blanks correctly, in order.

  << sentence >>
options:
  both-right:
    text: << first >>; << second >>
    correct: true
    why: The first blank needs *<< first >>* (<< first_sense >>) and the second needs *<< second >>* (<< second_sense >>).
  swapped:
    text: << second >>; << first >>
    why: The words are interchanged. Here *<< first >>* means "<< first_sense >>" and *<< second >>* means "<< second_sense >>".
  first-twice:
    text: << first >>; << first >>
    why: The second blank needs the word for "<< second_sense >>", which is *<< second >>*.
  second-twice:
    text: << second >>; << second >>
    why: The first blank needs the word for "<< first_sense >>", which is *<< first >>*.
