title: The imaginary part of an analytic function
topic: complex-variables
difficulty: medium
marks: 1
given:
  a: 2 to 7 step 1
  b: one of -7, -5, -4, -3, -2, 2, 3, 4, 5, 7
  x1: 1 to 5 step 1
  y1: 1 to 5 step 1
let:
  v1:
    is: 2 * a * x1 * y1 - b * x1
    why: >-
      For $u = a(x^2 - y^2) + by$, the Cauchy-Riemann equations give $v_y = u_x = 2ax$ and
      $v_x = -u_y = 2ay - b$. With $v(0, 0) = 0$ they integrate to $v = 2axy - bx$
text: |
  The function $f(z) = u(x, y) + i\,v(x, y)$ of $z = x + iy$ is analytic everywhere, with $f(0) = 0$ and

  $$u = << a >>x^2 - << a >>y^2 << b.signed >>y$$
ask: the value of $v(<< x1 >>, << y1 >>)$
answer: v1
tolerance: exact
decimals: 0
mistakes:
  minus-sign-lost:
    v1: 2 * a * x1 * y1 + b * x1
    say: The second equation is $v_x = -u_y$. Its minus sign applies to the linear term too.
  one-equation-only:
    v1: 2 * a * x1 * y1
    say: Integrating $v_y$ leaves an unknown function of $x$, which the second equation fixes.
  shared-term-doubled:
    v1: 4 * a * x1 * y1 - b * x1
    say: The term in $xy$ comes from both integrations, but belongs in $v$ only once.
examples:
  from-the-polynomial-in-z:
    given: {a: 3, b: -4, x1: 2, y1: 5}
    expect: {v1: 68}
