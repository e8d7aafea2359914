title: A contour integral round a circle
topic: complex-variables
difficulty: hard
marks: 2
given:
  a: 2 to 9 step 1
  b: 1 to 9 step 1
  p: one of -2, -1, 1, 2
  q: one of -6, -5, -4, 4, 5, 6
  R: one of 2.5, 3, 3.5
let:
  g:
    is: (a * p^2 + b) / (p - q)
    why: >-
      The double pole $p = << p >>$ lies inside the circle, and the simple pole $q = << q >>$ outside. Write the
      integrand as $g(z)/(z - p)^2$, with $g(z) = (az^2 + b)/(z - q)$
    symbol: g(p)
  r:
    is: (2 * a * p * (p - q) - (a * p^2 + b)) / (p - q)^2
    why: The residue at a double pole is $g'(p)$, by the quotient rule
    symbol: g'(p)
  k:
    is: 2 * pi * r
    why: The integral is $2\pi i$ times the residue
require:
  - abs(p) < R < abs(q)
  - abs(k) > 2
text: |
  $C$ is the circle $|z| = << R >>$, traversed once anticlockwise, and $i = \sqrt{-1}$. The real number $k$ is
  defined by

  $$\oint_C \frac{<< a >>z^2 + << b >>}{(z << "-" if p > 0 else "+" >> << abs(p) >>)^2\,(z << "-" if q > 0 else "+" >> << abs(q) >>)}\,dz = ik$$
ask: the value of $k$
answer: k
decimals: 2
mistakes:
  pole-taken-as-simple:
    r: g
    say: The pole inside is double, so its residue is the derivative $g'(p)$, not the value $g(p)$.
  outer-pole-included:
    r: a
    say: The simple pole lies outside the circle and contributes nothing.
  residue-only:
    k: r
    say: That is the residue. The integral is $2\pi i$ times it.
examples:
  by-quadrature:
    given: {a: 3, b: 5, p: 2, q: -4, R: 3}
    expect: {k: 9.59931}
