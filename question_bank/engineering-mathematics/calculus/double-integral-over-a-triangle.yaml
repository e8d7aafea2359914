title: A double integral over a triangle
topic: calculus
difficulty: medium
marks: 2
given:
  a: 2 to 6 step 1
  b: 1 to 7 step 1
  k: 2 to 5 step 1
let:
  m:
    is: b / a
    why: The sloping side is the line $y = mx$, so $y$ runs from 0 to $mx$ and $x$ from 0 to $a = << a >>$
  C:
    is: m + k * m^2 / 2
    why: The inner integral is $\int_0^{mx} (x^2 + kxy)\,dy = Cx^3$, with $k = << k >>$
  I:
    is: C * a^4 / 4
    why: The outer integral is $\int_0^a Cx^3\,dx$
text: |
  Let $R$ be the triangle with vertices $(0, 0)$, $(<< a >>, 0)$ and $(<< a >>, << b >>)$, and let

  $$I = \iint_R (x^2 + << k >>xy)\,dx\,dy$$
ask: the value of $I$
answer: I
decimals: 2
mistakes:
  whole-rectangle:
    I: a^3 * b / 3 + k * a^2 * b^2 / 4
    say: Constant limits cover the whole rectangle. The upper limit of $y$ must follow the sloping side.
  half-the-rectangle:
    I: (a^3 * b / 3 + k * a^2 * b^2 / 4) / 2
    say: The integrand is not the same on the two halves of the rectangle, so its integral cannot be halved.
  other-triangle:
    I: a^3 * b / 12 + k * a^2 * b^2 / 8
    say: Those limits cover the triangle above the sloping side. This one lies below it.
examples:
  three-by-two:
    given: {a: 3, b: 2, k: 4}
    expect: {I: 31.5}
