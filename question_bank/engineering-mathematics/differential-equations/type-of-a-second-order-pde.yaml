title: Classifying a partial differential equation
topic: differential-equations
difficulty: easy
marks: 1
given:
  A: one of 2, 3, 4, 8, 9
  B: one of -12, -8, -6, -4, 4, 6, 8, 12
  offset: one of -3, -2, 0, 0, 1, 3
  D: 2 to 9 step 1
let:
  C:
    is: B^2 / (4 * A) + offset
    print: 0 decimals
  Delta:
    is: B^2 - 4 * A * C
    why: Only the second-order terms, $Au_{xx} + Bu_{xy} + Cu_{yy}$, decide the type, through their discriminant
require:
  - abs(C) >= 2
text: |
  Consider the equation

  $$<< A >>\frac{\partial^2 u}{\partial x^2} << B.signed >>\frac{\partial^2 u}{\partial x\,\partial y} << C.signed >>\frac{\partial^2 u}{\partial y^2} + << D >>\frac{\partial u}{\partial x} = 0$$

  Which one of the following describes it?
shuffle: false
options:
  elliptic:
    text: Linear and elliptic
    correct: Delta < 0
    why: An equation is elliptic when $B^2 - 4AC$ is negative.
  parabolic:
    text: Linear and parabolic
    correct: Delta == 0
    why: An equation is parabolic when $B^2 - 4AC$ is zero.
  hyperbolic:
    text: Linear and hyperbolic
    correct: Delta > 0
    why: An equation is hyperbolic when $B^2 - 4AC$ is positive.
  non-linear:
    text: Non-linear and of second order
    why: The mixed derivative is one derivative of $u$, not a product of two, so the equation is linear.
examples:
  elliptic-case:
    given: {A: 3, B: -6, offset: 1, C: 4, D: 5}
    expect: {Delta: -12}
