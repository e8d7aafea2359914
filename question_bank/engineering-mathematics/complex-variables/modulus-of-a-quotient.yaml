title: Modulus of a complex number
topic: complex-variables
difficulty: easy
marks: 1
given:
  a: 1 to 7 step 1
  b: one of -6, -5, -4, -3, -2, 2, 3, 4, 5, 6
  c: 1 to 6 step 1
  d: one of -5, -4, -3, -2, 2, 3, 4, 5
let:
  r1:
    is: sqrt(a^2 + b^2)
    why: The modulus of $<< a >> << b.signed >>i$
  r2:
    is: sqrt(c^2 + d^2)
    why: The modulus of the denominator
  r:
    is: r1^2 / r2
    why: Moduli multiply and divide as the numbers do
    symbol: '|z|'
text: |
  With $i = \sqrt{-1}$, let

  $$z = \frac{(<< a >> << b.signed >>i)^2}{<< c >> << d.signed >>i}$$
ask: the modulus of $z$
answer: r
possible: r > 0
decimals: 2
require:
  - r > 1
mistakes:
  square-overlooked:
    r: r1 / r2
    say: The numerator is squared, so its modulus is squared too.
  root-left-out:
    r: r1^2 / r2^2
    say: The modulus of the denominator is the square root of the sum of the squares of its parts.
  real-part:
    r: ((a^2 - b^2) * c + 2 * a * b * d) / r2^2
    say: That is the real part of $z$. The modulus takes in the imaginary part too.
examples:
  direct-division:
    given: {a: 3, b: -5, c: 2, d: 4}
    expect: {r: 7.60263}
