title: Fluid Mechanics Quiz
duration: 30 min
sections:
  - code: FM
    questions:
      - {count: 4, topic: fluid-mechanics, kind: mcq, marks: 1, parts: no}
      - {count: 1, topic: fluid-mechanics, kind: msq, parts: no}
      - {count: 2, topic: fluid-mechanics, kind: nat, marks: 1, parts: no}
      - {count: 3, topic: fluid-mechanics, kind: nat, marks: 2, difficulty: [easy, medium], parts: no}
