title: Reversing the flow in a sloping oil line
topic: laminar-inclined-pipe
difficulty: medium
marks: 2
given:
  rho: 800 to 920 step 20 kg/m^3
  L: 8 to 24 step 2 m
  theta: 25 to 60 step 5 deg
  p1: 300 to 480 step 5 kPa
  p2: 120 to 260 step 10 kPa
  g: 9.81 m/s^2
symbols:
  dp_z: \Delta p_z
  dp_f: \Delta p_f
let:
  dp_z:
    is: rho * g * L * sin(theta)
    why: Pressure difference due to the weight of the oil, which is the same for either direction
    in: kPa
  dp_f:
    is: p1 - p2 - dp_z
    why: The rest of the drop in upward flow is friction. The same discharge gives the same friction
    in: kPa
  p2_prime:
    is: p1 - dp_z + dp_f
    why: In downward flow the upper gauge is upstream, so the friction term changes sign
require:
  - 30 [kPa] < dp_f < L * 12 [kPa/m]
text: |
  Oil of density << rho >> is in fully developed laminar flow up a uniform pipe inclined at << theta >> to
  the horizontal. Two gauges << L >> apart along the pipe read << p1 >> (lower) and << p2 >> (upper).
  The same discharge is then sent down the pipe, with the lower gauge still reading << p1 >>. Take
  $g = << g >>$.
figure:
  file: gauge-reading-after-flow-reversal.svg
  alt: >-
    After the reversal, oil flows down a pipe inclined at << theta >>. The lower gauge reads << p1 >>. The
    reading of the upper gauge, << L >> away, is unknown.
ask: the new reading of the upper gauge
answer: p2_prime in kPa
decimals: 1
mistakes:
  difference-mirrored:
    p2_prime: p1 + (p1 - p2)
    say: Only friction reverses with the flow. The weight of the oil still makes the upper pressure lower.
  weight-counted-once:
    p2_prime: p1 + dp_f
    say: The upper gauge is still higher than the lower one, so subtract $\rho g L \sin\theta$ in the reversed flow too.
  length-as-rise:
    dp_z: rho * g * L
    say: The weight term takes the vertical rise $L \sin\theta$, not the length of pipe.
examples:
  inclined-oil-reversed-flow:
    given: {rho: 800 kg/m^3, L: 5 m, theta: 45 deg, p1: 435 kPa, p2: 200 kPa}
    expect: {p2_prime: 614506 Pa}
