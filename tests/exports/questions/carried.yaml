title: Carried parts
given:
  a: 10
let:
  x: 2 * a
  y: x + 5
text: Take ten.
follow: carry
tolerance: exact
decimals: 0
parts:
  double:
    ask: its double
    answer: x
  more:
    ask: five more than that
    answer: y
    marks: 2
