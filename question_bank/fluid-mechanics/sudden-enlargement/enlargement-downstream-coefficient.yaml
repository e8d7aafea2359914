title: Loss coefficient of a step, on the slower stream
topic: sudden-enlargement
difficulty: easy
marks: 1
given:
  D1: 40 to 200 step 10 mm
  D2: 75 to 400 step 25 mm
let:
  n:
    is: (D2 / D1)^2
    why: Area ratio, so that $V_1 = n V_2$
  K1: (1 - 1 / n)^2
  K:
    is: (n - 1)^2
    why: Put $V_1 = n V_2$ into $h_L = (V_1 - V_2)^2/2g$
require:
  - 1.45 <= D2 / D1 <= 2.6
text: |
  The diameter of a pipe increases abruptly from << D1 >> to << D2 >>. The head lost in turbulent flow
  is to be written as $K V_2^2/2g$, where $V_2$ is the mean velocity in the **larger** pipe.
ask: the value of $K$
answer: K
decimals: 2
mistakes:
  upstream-coefficient:
    K: K1
    say: $(1 - A_1/A_2)^2$ multiplies the velocity head in the smaller pipe.
  diameter-ratio:
    n: D2 / D1
    say: The velocities are in the inverse ratio of the areas, not of the diameters.
  difference-of-squares:
    K: n^2 - 1
    say: The loss contains $(V_1 - V_2)^2$, not $V_1^2 - V_2^2$.
examples:
  enlargement-loss-coefficients:
    given: {D1: 100 mm, D2: 200 mm}
    expect: {K1: 0.562500, K: 9.00000}
