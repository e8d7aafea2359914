title: A square
topic: private-topic
given:
  a: 5 m
let:
  p: 4 * a
  A: a^2
text: A square has a side of << a >>.
parts:
  perimeter:
    ask: Its perimeter
    answer: p in m
    marks: 1
  area:
    ask: Its area
    answer: A in m^2
    marks: 1
