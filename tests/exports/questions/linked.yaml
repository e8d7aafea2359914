title: Linked parts
given:
  a: 10
let:
  x: 2 * a
text: Take ten.
follow: linked
parts:
  sign:
    text: It is
    shuffle: false
    options:
      positive: {text: positive, correct: true}
      negative: {text: negative, why: It is above zero.}
  double:
    ask: its double
    answer: x
    tolerance: exact
    decimals: 0
    marks: 2
  factors:
    text: Its factors include
    kind: msq
    shuffle: false
    options:
      two: {text: "2", correct: true}
      three: {text: "3"}
      five: {text: "5", correct: true}
