title: Testing an argument
topic: analytical-aptitude
difficulty: medium
marks: 2
pick:
  - argument: >-
      Students who attend a college's optional evening tutorials score higher in the final examination than
      those who do not. The dean concludes that the tutorials raise the students' scores.
    weakener: Those who attend were ahead by the same margin before the tutorials began.
    reason: The gap existed beforehand, so the tutorials are not needed to explain it.
    support: The two groups had equal average scores before the first tutorial was held.
    aside1: The tutorials cost the college more to run than its morning lectures do.
    aside2: The final examination lasts three hours.
    aside3: Some of the tutors would prefer to teach in the afternoon.
  - argument: >-
      Accidents at a junction fell by half in the year after a warning sign was put up. The traffic office
      concludes that the sign made drivers more careful.
    weakener: A bypass opened that year and took away half of the junction's traffic.
    reason: Half the traffic could give half the accidents with no change in how people drive.
    support: Drivers now approach the junction more slowly, although traffic is unchanged.
    aside1: The sign cost more than the traffic office had allowed for in its annual budget.
    aside2: The sign was made in another state.
    aside3: The office plans to put up similar signs elsewhere.
  - argument: >-
      A firm received far fewer complaints about its mixers this year than last year. Its director concludes
      that the mixers have become more reliable.
    weakener: The firm closed its main channel for complaints early this year.
    reason: If it is harder to complain, complaints can fall while the faults remain.
    support: Independent repair shops saw fewer of the firm's mixers, although sales rose.
    aside1: The director has been with the firm for longer than any other manager.
    aside2: The firm also makes ceiling fans.
    aside3: The firm means to mention the figures in its advertisements.
  - argument: >-
      In a survey, nine out of ten people questioned said that they travel by train every week. The
      surveyor concludes that most of the city's residents travel by train every week.
    weakener: All those questioned were waiting on a railway platform.
    reason: People on a platform are far likelier to use trains than residents in general, so the sample is biased.
    support: Those questioned were drawn at random from a list of all the city's residents.
    aside1: The results of the survey were published in two languages.
    aside2: The survey also asked about cooking fuel.
    aside3: The city's main station was repainted shortly after the survey.
  - argument: >-
      A farmer used a new fertiliser on one of her two fields, and that field gave more wheat per hectare
      than the other. She concludes that the fertiliser increased the yield.
    weakener: Only the field that got the fertiliser was irrigated.
    reason: The fields differed in water too, which could explain the whole difference in yield.
    support: The two fields had given equal yields in each of the previous ten years.
    aside1: The fertiliser is sold only in bags of fifty kilograms.
    aside2: The price of wheat fell after the harvest.
    aside3: The farmer sold the wheat from both fields to the same mill.
  - argument: >-
      A larger share of patients die after heart surgery at the city hospital than at the district hospital.
      A reporter concludes that the city hospital's surgeons are less skilful.
    weakener: The district hospital sends its riskiest cases to the city hospital.
    reason: Sicker patients can explain the higher death rate without any difference in skill.
    support: The two hospitals have similar equipment and treat equally ill heart patients.
    aside1: The city hospital has a larger car park than the district hospital has.
    aside2: The reporter usually writes about education.
    aside3: Both hospitals publish their figures in April.
text: |
  << argument >>

  Which one of the following, if true, most weakens this conclusion?
options:
  weakens:
    text: << weakener >>
    correct: true
    why: << reason >>
  strengthens:
    text: << support >>
    why: This tells against a rival explanation of the evidence, so it strengthens the conclusion.
  first-aside:
    text: << aside1 >>
    why: This gives no other explanation of the evidence, so the conclusion stands as it did.
  second-aside:
    text: << aside2 >>
    why: This has no bearing on whether the evidence supports the conclusion.
  third-aside:
    text: << aside3 >>
    why: This could be true whether the conclusion is right or wrong.
