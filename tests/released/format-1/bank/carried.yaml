given: {a: 5 m}
let: {p: 4 * a, fence: 3 * p}
text: A square has a side of << a >>.
follow: carry
mistakes:
  two-sides: {p: 2 * a, say: A square has four sides.}
parts:
  perimeter: {ask: Its perimeter, answer: p in m, marks: 1}
  wire: {ask: The wire for three rounds, answer: fence in m, marks: 2}
