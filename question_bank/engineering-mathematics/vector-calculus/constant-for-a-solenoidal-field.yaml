title: A solenoidal field
topic: vector-calculus
difficulty: easy
marks: 1
given:
  a: 2 to 9 step 1
  b: one of -8, -6, -4, -2, 2, 4, 6, 8
  e: 2 to 9 step 1
let:
  P:
    is: 2 * a
    why: The $x$-derivative of the first component, $ax^2z + << e >>y$, is $Pxz$
  Q:
    is: b
    why: The $y$-derivative of the second component, $bxyz$, is $Qxz$
  c:
    is: -(P + Q) / 2
    why: The $z$-derivative of the third is $2cxz$, and the three must add up to zero
require:
  - c != 0
text: |
  The vector field

  $$\vec{F} = (<< a >>x^2z + << e >>y)\,\hat{i} << b.signed >>xyz\,\hat{j} + cxz^2\,\hat{k}$$

  is solenoidal (free of divergence) everywhere.
ask: the value of the constant $c$
answer: c
tolerance: exact
decimals: 0
mistakes:
  sign-lost:
    c: (P + Q) / 2
    say: The three derivatives add up to zero, so the third is the negative of the sum of the other two.
  last-power-forgotten:
    c: -(P + Q)
    say: The derivative of $z^2$ is $2z$, so the sum must be divided by 2.
  first-power-forgotten:
    P: a
    say: The derivative of $x^2$ is $2x$.
examples:
  five-and-minus-four:
    given: {a: 5, b: -4, e: 3}
    expect: {c: -3}
