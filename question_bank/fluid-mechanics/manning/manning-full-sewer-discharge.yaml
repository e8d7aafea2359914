title: Capacity of a storm sewer running full
topic: manning
difficulty: easy
marks: 1
given:
  D: 450 to 1200 step 75 mm
  N: 200 to 800 step 50
  n: 0.011 to 0.015 step 0.001 s/m^(1/3)
let:
  m:
    is: D / 4
    why: Hydraulic mean depth of a full pipe
  V:
    is: m^(2/3) * sqrt(1 / N) / n
    why: Manning formula, with a gradient of 1 in $N$
  Q:
    is: V * pi * D^2 / 4
    why: Discharge
require:
  - 0.75 [m/s] < V < 3 [m/s]
text: |
  A concrete storm sewer of diameter << D >> runs full with a hydraulic gradient of 1 in << N >>. Manning's $n$ is
  << n.number >> in SI units.
ask: the discharge
answer: Q in m^3/s
decimals: 3
mistakes:
  radius-for-mean-depth:
    m: D / 2
    say: The hydraulic mean depth of a full pipe is $D/4$, not the radius.
  diameter-for-mean-depth:
    m: D
    say: The Manning formula takes the area over the wetted perimeter, $D/4$.
  foot-second-factor:
    V: 1.486 * m^(2/3) * sqrt(1 / N) / n
    say: The factor 1.486 belongs to the formula in feet. In SI it is 1.
  exponents-swapped:
    V: sqrt(m) * (1 / N)^(2/3) / n * 1 [m^(1/6)]
    say: The mean depth takes the power 2/3 and the gradient the power 1/2.
examples:
  by-the-fluids-package:
    given:
      D: 900 mm
      N: 500
      n: 0.013 s/m^(1/3)
    expect:
      V: 1.27260 m/s
      Q: 0.809596 m^3/s
