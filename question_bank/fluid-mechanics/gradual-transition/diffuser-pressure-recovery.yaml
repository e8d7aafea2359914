title: Pressure recovered in a conical diffuser
topic: gradual-transition
difficulty: medium
marks: 2
given:
  D1: 100 to 250 step 25 mm
  D2: 200 to 500 step 50 mm
  Q: 30 to 300 step 10 L/s
  rho: 1000 kg/m^3
pick:
  - {angle: 10°, K: 0.18}
  - {angle: 15°, K: 0.28}
  - {angle: 20°, K: 0.42}
  - {angle: 30°, K: 0.68}
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Velocity at the inlet
  V2:
    is: Q / (pi * D2^2 / 4)
    why: Velocity at the outlet
  pL:
    is: K * rho * (V1 - V2)^2 / 2
    why: The loss as a pressure, $\rho g h_L$
  dp:
    is: rho * (V1^2 - V2^2) / 2 - pL
    why: The ideal recovery, less the loss
require:
  - 1.5 <= D2 / D1 <= 2.5
  - 3 [m/s] < V1 < 7 [m/s]
text: |
  Water (density << rho >>) flows at << Q >> through a horizontal conical diffuser that widens from << D1 >> to
  << D2 >> in diameter. For its included angle of << angle >>, the whole head loss is $K (V_1 - V_2)^2/2g$ with
  $K = << K >>$, where $V_1$ and $V_2$ are the inlet and outlet velocities.
figure:
  file: diffuser-pressure-recovery.svg
  alt: A cone of included angle << angle >> joins a pipe of diameter << D1 >> (section 1) to one of << D2 >> (section 2).
ask: the rise in pressure across the diffuser
answer: dp in kPa
decimals: 2
mistakes:
  lossless-bernoulli:
    pL: 0 [Pa]
    say: That is the recovery of an ideal diffuser. Subtract the loss.
  sudden-step:
    K: 1
    say: $K = 1$ belongs to an abrupt step. This cone loses only the stated fraction of that.
  difference-of-squares:
    pL: K * rho * (V1^2 - V2^2) / 2
    say: This coefficient multiplies $(V_1 - V_2)^2$, not $V_1^2 - V_2^2$.
  loss-reported:
    dp: pL
    say: That is the pressure lost. The rise is the fall in dynamic pressure less this loss.
examples:
  twenty-degree-cone:
    given: {D1: 150 mm, D2: 300 mm, Q: 90 L/s, K: 0.42}
    expect: {dp: 9.09459 kPa}
