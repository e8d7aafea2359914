title: Tiny
given:
  a: 2
let:
  x: a * 1e-18
text: Twice $10^{-18}$ is ____.
answer: x
tolerance: 5 %
