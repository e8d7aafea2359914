title: One step of Heun's method
topic: numerical-methods
difficulty: medium
marks: 2
given:
  a: 2 to 9 step 1
  x0: 1 to 3 step 1
  y0: 1 to 3 step 0.5
  h: one of 0.1, 0.2, 0.25
let:
  x1:
    is: x0 + h
    why: The end of the step
  k1:
    is: a * x0^2 - y0^2
    why: The slope at the start
  yp:
    is: y0 + h * k1
    why: The prediction of Euler's method
  k2:
    is: a * x1^2 - yp^2
    why: The slope at the predicted point
  y1:
    is: y0 + h * (k1 + k2) / 2
    why: Correct with the mean of the two slopes
require:
  - 0.1 < abs(h * k1) < 0.8 * y0
  - h * yp < 0.8
text: |
  The initial-value problem

  $$\frac{dy}{dx} = << a >>x^2 - y^2, \qquad y(<< x0 >>) = << y0 >>$$

  is solved by Heun's method (an explicit Euler predictor and one trapezoidal corrector), with a step of << h >>.
ask: the estimate of $y(<< x0 + h >>)$ after one step
answer: y1
decimals: 3
tolerance: 0.2 %
mistakes:
  predictor-only:
    y1: yp
    say: That is Euler's prediction. Correct it with the mean of the slopes at both ends.
  x-not-advanced:
    k2: a * x0^2 - yp^2
    say: The second slope is taken at the end of the step, so $x$ advances as well as $y$.
  y-not-advanced:
    k2: a * x1^2 - y0^2
    say: The second slope uses the predicted value of $y$, not the initial one.
examples:
  from-the-butcher-tableau:
    given: {a: 5, x0: 1, y0: 1.5, h: 0.2}
    expect: {y1: 2.07475}
