title: A second-order initial-value problem
topic: differential-equations
difficulty: medium
marks: 2
given:
  decay: 1 to 3 step 1
  frequency: 2 to 4 step 1
  y0: 2 to 9 step 1
  v0: -6 to 8 step 1
  t1: one of 0.2, 0.25, 0.3, 0.4, 0.5
let:
  a:
    is: 2 * decay
    print: 0 decimals
  b:
    is: decay^2 + frequency^2
    print: 0 decimals
  alpha:
    is: a / 2
    why: The auxiliary equation $m^2 + am + b = 0$ has the complex roots $-\alpha \pm i\beta$
  beta:
    is: sqrt(b - alpha^2)
    why: Their imaginary part
  B:
    is: (v0 + alpha * y0) / beta
    why: The solution is $y = e^{-\alpha t}(y_0 \cos\beta t + B \sin\beta t)$, and its initial slope $v_0$ equals $\beta B - \alpha y_0$
  y1:
    is: exp(-alpha * t1) * (y0 * cos(beta * t1) + B * sin(beta * t1))
    why: The solution at $t = << t1 >>$, with the angle in radians
require:
  - y1 > 1
text: |
  The function $y(t)$ satisfies

  $$\frac{d^2y}{dt^2} + << a >>\frac{dy}{dt} + << b >>y = 0$$

  with $y = << y0 >>$ and $dy/dt = << v0 >>$ at $t = 0$.
ask: the value of $y$ at $t = << t1 >>$
answer: y1
decimals: 2
mistakes:
  exponential-not-differentiated:
    B: v0 / beta
    say: The product rule applies. The exponential factor also contributes to the initial slope.
  angle-in-degrees:
    y1: exp(-alpha * t1) * (y0 * cos(beta * t1 * pi / 180) + B * sin(beta * t1 * pi / 180))
    say: The angle $\beta t$ is in radians. Switch the calculator out of degrees.
  growing-solution:
    alpha: -a / 2
    say: The real part of the roots is $-a/2$, which is negative, so the solution decays.
examples:
  lightly-damped:
    given: {decay: 1, frequency: 3, a: 2, b: 10, y0: 5, v0: 2, t1: 0.4}
    expect: {y1: 2.67226}
