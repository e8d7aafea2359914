title: Gauging a flow with piezometers at an enlargement
topic: sudden-enlargement
difficulty: medium
marks: 2
given:
  D1: 120 to 300 step 20 mm
  D2: 200 to 600 step 40 mm
  dh: 20 to 200 step 5 mm
  g: 9.81 m/s^2
let:
  n:
    is: (D2 / D1)^2
    why: Area ratio, so that $V_1 = n V_2$
  V2:
    is: sqrt(g * dh / (n - 1))
    why: The rise is the fall in velocity head less the loss, $\Delta h = [(n^2 - 1) - (n - 1)^2] V_2^2/2g = (n - 1) V_2^2/g$
  Q:
    is: pi * D2^2 / 4 * V2
    why: Discharge
  hv2: V2^2 / (2 * g)
require:
  - 1.4 <= D2 / D1 <= 2.4
text: |
  A horizontal water main widens abruptly from << D1 >> to << D2 >> in diameter. In a piezometer
  placed where the flow has filled the larger pipe, the water stands << dh >> higher than in one just
  before the step. Neglect wall friction and take $g = << g >>$.
ask: the discharge
answer: Q in L/s
decimals: 1
solution:
  figure:
    file: enlargement-discharge-from-piezometers-grades.svg
    alt: Across the step the total energy line falls, while the hydraulic grade line rises by << dh >>.
mistakes:
  rise-as-loss:
    V2: sqrt(2 * g * dh) / (n - 1)
    say: The piezometers show the rise of the hydraulic grade line. The loss is the fall of the total energy line.
  lossless-bernoulli:
    V2: sqrt(2 * g * dh / (n^2 - 1))
    say: Only part of the fall in velocity head comes back as pressure; the eddies take the rest.
  wrong-area:
    Q: pi * D1^2 / 4 * V2
    say: $V_2$ is the velocity in the larger pipe, so it goes with the larger area.
examples:
  enlargement-discharge-from-hgl-rise:
    given: {D1: 240 mm, D2: 480 mm, dh: 10 mm}
    expect: {Q: 0.0327225 m^3/s}
