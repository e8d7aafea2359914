title: Area between a parabola and a line
topic: calculus
difficulty: medium
marks: 2
given:
  a: 2 to 5 step 1
  left: -3 to -1 step 1
  right: 1 to 5 step 1
let:
  m:
    is: a * (left + right)
    print: 0 decimals
  c:
    is: -a * left * right
    print: 0 decimals
  x1:
    is: (m - sqrt(m^2 + 4 * a * c)) / (2 * a)
    why: The curves meet where $ax^2 = mx + c$
  x2:
    is: (m + sqrt(m^2 + 4 * a * c)) / (2 * a)
    why: The other root
  A1:
    is: m * (x2^2 - x1^2) / 2 + c * (x2 - x1)
    why: The integral of the line, $mx + c$, between these limits
  A2:
    is: a * (x2^3 - x1^3) / 3
    why: The integral of the parabola, $ax^2$
  A:
    is: A1 - A2
    why: The line is the upper curve
require:
  - m != 0
text: |
  The parabola $y = << a >>x^2$ and the line $y = << m >>x + << c >>$ enclose the region shaded in the figure.
figure:
  file: area-between-parabola-and-line.svg
  alt: >-
    An upward parabola with its vertex at the origin, cut by a straight line once on each side of the y-axis.
    The region below the line and above the parabola is shaded. The axes have no scales.
ask: the area of the region
answer: A
decimals: 2
mistakes:
  under-the-line:
    A: A1
    say: That is the area between the line and the $x$-axis. Subtract the area under the parabola.
  under-the-parabola:
    A: A2
    say: That is the area under the parabola, which lies outside the shaded region.
  from-the-origin:
    x1: 0
    say: The region starts at the left-hand intersection, not at the $y$-axis.
examples:
  roots-minus-one-and-three:
    given: {a: 2, left: -1, right: 3, m: 4, c: 6}
    expect: {A: 21.3333}
