title: One step of the Newton-Raphson method
topic: numerical-methods
difficulty: easy
marks: 1
given:
  a: 2 to 9 step 1
  b: 5 to 60 step 1
  x0: 1 to 4 step 1
let:
  f:
    is: x0^3 + a * x0 - b
    why: The value of $f(x) = x^3 + ax - b$ at the first guess
    symbol: f(x_0)
  g:
    is: 3 * x0^2 + a
    why: Its slope there
    symbol: f'(x_0)
  x1:
    is: x0 - f / g
    why: Follow the tangent to the axis
require:
  - 0.25 < abs(x1 - x0) < 1.5
  - x1 > 1
text: |
  The Newton-Raphson method is applied to $x^3 + << a >>x - << b >> = 0$, starting from $x_0 = << x0 >>$.
ask: the estimate $x_1$ after one iteration
answer: x1
decimals: 3
tolerance: 0.3 %
mistakes:
  correction-added:
    x1: x0 + f / g
    say: The correction $f/f'$ is subtracted from the guess.
  ratio-inverted:
    x1: x0 - g / f
    say: The correction is the value divided by the slope, not the other way round.
  exact-root:
    x1:
      solve: x1^3 + a * x1 - b = 0
      between: 0 to b
    say: That is the root itself. The question asks for the estimate after one iteration.
examples:
  where-the-tangent-crosses:
    given: {a: 4, b: 27, x0: 2}
    expect: {x1: 2.6875}
