format: 1
title: Class test
subtitle: First test
institution: Department of Civil Engineering
duration: 1 h 30 min
scheme: {base: gate, msq_penalty: 1/4}
instructions:
  - Take $g = 9.81\ \mathrm{m/s^2}$.
sections:
  - {title: Choices, code: A, shuffle: no, questions: [private-choice, {count: 1, topic: private-topic, kind: msq}]}
  - title: Numbers
    code: B
    shuffle: no
    questions:
      - {id: private-number, kind: nat, marks: 2}
      - private-parts
      - {written: Explain., marks: 4, lines: 5, solution: Anything true.}
