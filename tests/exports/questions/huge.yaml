title: Huge
given:
  a: 3
let:
  x: -a * 1e30
text: Thrice $-10^{30}$ is ____.
answer: x
