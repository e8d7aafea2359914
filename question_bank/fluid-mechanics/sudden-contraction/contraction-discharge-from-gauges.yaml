title: Discharge from two gauges at a contraction
topic: sudden-contraction
difficulty: medium
marks: 2
apart_from: [contraction-pressure-drop, contraction-then-enlargement]
given:
  D1: 300 to 600 step 50 mm
  D2: 150 to 350 step 25 mm
  p1: 120 to 180 step 2 kPa
  p2: 100 to 170 step 2 kPa
  Cc: 0.6 to 0.68 step 0.01
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  K:
    is: (1 / Cc - 1)^2
    why: Loss coefficient on the velocity head in the smaller pipe
  V2:
    is: sqrt(2 * (p1 - p2) / (rho * (1 - (D2 / D1)^4 + K)))
    why: The energy equation is $p_1 - p_2 = \rho (V_2^2 - V_1^2 + K V_2^2)/2$, with $V_1 = V_2 (D_2/D_1)^2$
  Q:
    is: pi * D2^2 / 4 * V2
    why: Discharge
  hL: K * V2^2 / (2 * g)
require:
  - 1.4 <= D1 / D2 <= 2.2
  - 6 [kPa] <= p1 - p2 <= 30 [kPa]
text: |
  Water (density << rho >>) passes through an abrupt contraction from << D1 >> to << D2 >> in diameter in a
  horizontal main. A gauge before the contraction reads << p1 >>, and one beyond the vena contracta, where
  the flow fills the pipe again, reads << p2 >>. The coefficient of contraction is << Cc >>. Neglect wall friction.
figure:
  file: contraction-discharge-from-gauges.svg
  alt: A pipe steps down from << D1 >> to << D2 >>. The upstream gauge reads << p1 >> and the downstream gauge << p2 >>.
ask: the discharge
answer: Q in L/s
decimals: 1
mistakes:
  lossless-bernoulli:
    K: 0
    say: Part of the fall in pressure is lost in the eddies, and does not speed the water up.
  drop-as-loss:
    V2: sqrt(2 * (p1 - p2) / (rho * K))
    say: The gauges show the loss and the gain in velocity head together, not the loss alone.
  bracket-misread:
    K: 1 / Cc^2 - 1
    say: The coefficient is $(1/C_c - 1)^2$, because the loss is the square of a difference of velocities.
examples:
  contraction-discharge-500-250:
    given: {D1: 500 mm, D2: 250 mm, p1: 137.34 kPa, p2: 117.72 kPa, Cc: 0.62}
    expect: {Q: 0.268335 m^3/s, hL: 0.572136 m}
