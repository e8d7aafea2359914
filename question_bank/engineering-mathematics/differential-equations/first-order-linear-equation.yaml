title: A first-order equation with a variable coefficient
topic: differential-equations
difficulty: medium
marks: 2
given:
  a: 2 to 4 step 1
  b: 2 to 12 step 1
  y0: 3 to 15 step 1
  x1: one of 1.5, 2, 2.5
let:
  K:
    is: b / (a + 2)
    why: >-
      With $a = << a >>$ and $b = << b >>$, divide by $x$ and multiply by the integrating factor $x^a$. Then
      $(x^a y)' = b x^{a+1}$, so $y = Kx^2 + C/x^a$, where:
  C:
    is: y0 - K
    why: The condition at $x = 1$ fixes the constant
  y1:
    is: K * x1^2 + C / x1^a
    why: The solution at $x = << x1 >>$
text: |
  For $x > 0$, the function $y(x)$ satisfies

  $$x\frac{dy}{dx} + << a >>y = << b >>x^2, \qquad y(1) = << y0 >>$$
ask: the value of $y(<< x1 >>)$
answer: y1
decimals: 2
mistakes:
  constant-left-out:
    C: 0
    say: The constant of integration is needed to meet the condition at $x = 1$.
  right-side-not-divided:
    y1: b / (a + 3) * x1^3 + (y0 - b / (a + 3)) / x1^a
    say: To reach the standard form, divide the right-hand side by $x$ as well.
  constant-not-divided:
    y1: K * x1^2 + C
    say: The constant, too, is divided by the integrating factor.
examples:
  from-one-to-two:
    given: {a: 3, b: 7, y0: 9, x1: 2}
    expect: {y1: 6.55}
