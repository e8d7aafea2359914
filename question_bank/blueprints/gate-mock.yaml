# The official pattern: 65 questions and 100 marks, of which 15 are aptitude and 13 mathematics.
title: GATE Mock Examination
subtitle: Fluid Mechanics
duration: 180 min
scheme: gate
instructions:
  - A non-programmable scientific calculator is allowed. Charts, tables and other devices are not.
sections:
  - title: General Aptitude
    code: GA
    questions:
      - {count: 5, topic: general-aptitude, kind: mcq, marks: 1, parts: no}
      - {count: 5, topic: general-aptitude, kind: mcq, marks: 2, parts: no}
  - title: Fluid Mechanics
    code: FM
    questions:
      - {count: 3, topic: engineering-mathematics, kind: mcq, marks: 1, parts: no}
      - {count: 2, topic: engineering-mathematics, kind: [nat, msq], marks: 1, parts: no}
      - {count: 11, topic: fluid-mechanics, kind: mcq, marks: 1, parts: no}
      - {count: 3, topic: fluid-mechanics, kind: msq, marks: 1, parts: no}
      - {count: 6, topic: fluid-mechanics, kind: nat, marks: 1, parts: no}
      - {count: 2, topic: engineering-mathematics, kind: mcq, marks: 2, parts: no}
      - {count: 2, topic: engineering-mathematics, kind: [nat, msq], marks: 2, parts: no}
      - {count: 7, topic: fluid-mechanics, kind: mcq, marks: 2, parts: no}
      - {count: 3, topic: fluid-mechanics, kind: msq, marks: 2, parts: no}
      - {count: 16, topic: fluid-mechanics, kind: nat, marks: 2, parts: no}
