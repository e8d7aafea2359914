title: Kinetic energy head of a laminar pipe flow
topic: energy-correction-factor
difficulty: easy
marks: 1
given:
  Q: 2 to 12 step 0.25 L/s
  D: 40 to 90 step 5 mm
  g: 9.81 m/s^2
variables:
  s: 1
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  alpha:
    is: integral((2 * (1 - s^2))^3 * 2 * s, s, 0, 1)
    why: Kinetic energy correction factor of the profile $u/V = 2(1 - s^2)$, with $s = r/R$
  hv:
    is: alpha * V^2 / (2 * g)
    why: Kinetic energy carried per unit weight of oil
require:
  - 1 [m/s] < V < 3 [m/s]
text: |
  A heavy oil is in fully developed laminar flow at << Q >> through a pipe of diameter << D >>. Take
  $g = << g >>$.
ask: allowing for the velocity profile, the kinetic energy carried through a section per unit weight of oil
answer: hv in m
decimals: 3
mistakes:
  uniform-profile:
    alpha: 1
    say: $V^2/(2g)$ holds for a uniform profile. The fast core of a laminar flow carries more energy.
  momentum-factor:
    alpha: 4/3
    say: The factor 4/3 corrects momentum. Kinetic energy flux goes with $u^3$, and its factor is 2.
  centreline-velocity:
    hv: (2 * V)^2 / (2 * g)
    say: That is the velocity head on the axis alone. Average over the whole flow.
examples:
  laminar-pipe-energy-factor:
    given: {Q: 6 L/s, D: 60 mm}
    expect: {alpha: 2.00000, hv: 0.459038 m}
