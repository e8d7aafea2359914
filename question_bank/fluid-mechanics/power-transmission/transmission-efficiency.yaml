title: Efficiency of a hydraulic power line
topic: power-transmission
difficulty: easy
marks: 1
given:
  H: 80 to 300 step 10 m
  L: 1000 to 4000 step 100 m
  D: 200 to 400 step 25 mm
  Q: 80 to 400 step 10 L/s
  f: 0.016 to 0.03 step 0.002
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  hf:
    is: f * L * V^2 / (2 * g * D)
    why: Darcy-Weisbach equation
  eta:
    is: (H - hf) / H
    why: The discharge is the same at both ends, so the ratio of powers is the ratio of heads
require:
  - 1.5 [m/s] < V < 5 [m/s]
  - 0.55 < eta < 0.88
text: |
  Water is supplied to a hydraulic machine at << Q >> through a pipe << L >> long and << D >> in
  diameter. The total head at the inlet of the pipe is << H >> above the machine. The Darcy friction
  factor is << f >>. Neglect minor losses and take $g = << g >>$.
ask: the efficiency of power transmission through the pipe
answer: eta in %
possible: 0 < eta < 1
decimals: 1
tolerance: 1 %
mistakes:
  loss-fraction:
    eta: hf / H
    say: That is the fraction of the power lost, not the fraction delivered.
  loss-added-to-supply:
    eta: H / (H + hf)
    say: The stated head is at the inlet, so the machine receives $H - h_f$ out of $H$.
  peak-power-value:
    eta: 2 / 3
    say: The efficiency is two thirds only at the discharge that delivers the greatest power.
examples:
  two-kilometres-of-250-mm-pipe:
    given: {H: 200 m, L: 2000 m, D: 250 mm, Q: 120 L/s, f: 0.02}
    expect: {hf: 48.7353 m, eta: 75.6323 %}
