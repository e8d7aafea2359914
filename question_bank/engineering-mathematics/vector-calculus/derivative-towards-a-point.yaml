title: A directional derivative
topic: vector-calculus
difficulty: medium
marks: 2
given:
  a: 2 to 5 step 1
  b: one of -4, -3, -2, 2, 3, 4
  xP: one of -2, -1, 1, 2, 3
  yP: one of -2, -1, 1, 2, 3
  zP: one of -2, -1, 1, 2
  xQ: -3 to 5 step 1
  yQ: -3 to 5 step 1
  zQ: -3 to 5 step 1
let:
  fx:
    is: 2 * a * xP * yP
    why: For $f = ax^2y + byz^2$, the $x$-component of the gradient at P
  fy:
    is: a * xP^2 + b * zP^2
    why: Its $y$-component
  fz:
    is: 2 * b * yP * zP
    why: Its $z$-component
  L:
    is: sqrt((xQ - xP)^2 + (yQ - yP)^2 + (zQ - zP)^2)
    why: The length of the vector from P to Q
  G:
    is: fx * (xQ - xP) + fy * (yQ - yP) + fz * (zQ - zP)
    why: The dot product of the gradient with that vector
  D:
    is: G / L
    why: Divide by the length, since the direction must be a unit vector
require:
  - xP != xQ and yP != yQ and zP != zQ
  - abs(D) > 2
text: |
  Let $f(x, y, z) = << a >>x^2y << b.signed >>yz^2$. P is the point $(<< xP >>, << yP >>, << zP >>)$ and Q is the
  point $(<< xQ >>, << yQ >>, << zQ >>)$.
ask: the directional derivative of $f$ at P, in the direction from P towards Q,
answer: D
decimals: 2
mistakes:
  not-normalised:
    D: G
    say: The direction must be a unit vector. Divide by the distance from P to Q.
  position-vector:
    D: (fx * xQ + fy * yQ + fz * zQ) / sqrt(xQ^2 + yQ^2 + zQ^2)
    say: The direction is that of Q minus P, not of the position vector of Q.
  size-of-gradient:
    D: sqrt(fx^2 + fy^2 + fz^2)
    say: The size of the gradient is the greatest directional derivative, not the one towards Q.
  direction-reversed:
    D: -G / L
    say: The vector from P to Q is Q minus P.
examples:
  along-a-line:
    given: {a: 3, b: -2, xP: 1, yP: 2, zP: -1, xQ: 4, yQ: 3, zQ: 1}
    expect: {D: 14.1648}
