title: The word that fits
topic: verbal-aptitude
difficulty: easy
marks: 1
pick:
  - sentence: The first report ran to ninety rambling pages, but the revised one is admirably ____.
    clue: The word *but* calls for the opposite of long and rambling.
    word: concise
    sense: brief and to the point
    other1: verbose
    sense1: using too many words
    other2: diffuse
    sense2: spread out and lacking focus
    other3: tentative
    sense3: hesitant or provisional
    other4: repetitive
    sense4: saying the same thing again and again
  - sentence: Far from calming the dispute, the manager's remarks served only to ____ it.
    clue: The phrase *far from* calls for the opposite of calming.
    word: aggravate
    sense: to make worse
    other1: alleviate
    sense1: to make less severe
    other2: resolve
    sense2: to settle
    other3: arbitrate
    sense3: to judge between two sides
    other4: moderate
    sense4: to make less intense
  - sentence: The auditor was so ____ that not even a two-rupee error escaped her notice.
    clue: The blank must name the quality that makes someone notice tiny errors.
    word: meticulous
    sense: very careful about details
    other1: magnanimous
    sense1: generous and forgiving
    other2: negligent
    sense2: failing to take care
    other3: impetuous
    sense3: acting without thought
    other4: complacent
    sense4: too satisfied to be watchful
  - sentence: The relief was ____; within an hour the pain had returned in full.
    clue: The second clause says that the relief did not last.
    word: transient
    sense: lasting only a short time
    other1: enduring
    sense1: lasting a long time
    other2: perpetual
    sense2: never ending
    other3: cumulative
    sense3: growing by repeated additions
    other4: contagious
    sense4: spreading from person to person
  - sentence: The clause was so ____ that the two firms, both reading it with care, took it to mean opposite things.
    clue: The blank must explain how careful readers could find two meanings.
    word: ambiguous
    sense: open to more than one meaning
    other1: explicit
    sense1: stated so clearly as to leave no doubt
    other2: ambitious
    sense2: aiming high
    other3: unequivocal
    sense3: having only one possible meaning
    other4: lucid
    sense4: easy to understand
  - sentence: Although he earns a large salary, he is ____ and spends on nothing that he does not need.
    clue: The blank must describe someone who avoids needless spending.
    word: frugal
    sense: sparing with money
    other1: lavish
    sense1: spending very freely
    other2: prodigal
    sense2: wasteful with money
    other3: destitute
    sense3: too poor to meet basic needs
    other4: fickle
    sense4: often changing one's loyalties
  - sentence: The witness's story seemed doubtful until the camera footage ____ it in every detail and removed all doubt of its truth.
    clue: The footage showed that the story was true.
    word: corroborated
    sense: confirmed with evidence
    other1: contradicted
    sense1: stated the opposite of
    other2: undermined
    sense2: weakened
    other3: misrepresented
    sense3: gave a false account of
    other4: obscured
    sense4: made unclear
  - sentence: Once found in every office, the typewriter became ____ when computers took over its work.
    clue: The blank must describe something that has been replaced and has gone out of use.
    word: obsolete
    sense: no longer in use
    other1: ubiquitous
    sense1: found everywhere
    other2: indispensable
    sense2: impossible to do without
    other3: obstinate
    sense3: stubborn
    other4: prevalent
    sense4: widespread
text: |
  Choose the word that best completes the sentence.

  << sentence >>
solution: << clue >>
options:
  fitting:
    text: << word >>
    correct: true
    why: The word *<< word >>* means "<< sense >>", which is what the sentence needs.
  first-other:
    text: << other1 >>
    why: The word *<< other1 >>* means "<< sense1 >>", which does not fit.
  second-other:
    text: << other2 >>
    why: The word *<< other2 >>* means "<< sense2 >>", which does not fit.
  third-other:
    text: << other3 >>
    why: The word *<< other3 >>* means "<< sense3 >>", which does not fit.
  fourth-other:
    text: << other4 >>
    why: The word *<< other4 >>* means "<< sense4 >>", which does not fit.
