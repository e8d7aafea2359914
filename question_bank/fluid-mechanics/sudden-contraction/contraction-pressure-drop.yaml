title: Fall in pressure at an abrupt reducer
topic: sudden-contraction
difficulty: medium
marks: 2
given:
  D1: 150 to 400 step 50 mm
  D2: 75 to 200 step 25 mm
  Q: 15 to 150 step 5 L/s
  Cc: 0.6 to 0.68 step 0.01
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Velocity in the larger pipe
  V2:
    is: Q / (pi * D2^2 / 4)
    why: Velocity in the smaller pipe
  hL:
    is: (1 / Cc - 1)^2 * V2^2 / (2 * g)
    why: The stream expands from the vena contracta, where its velocity is $V_2/C_c$
  dp:
    is: rho * (V2^2 - V1^2) / 2 + rho * g * hL
    why: The pressure falls both to speed the water up and to cover the loss
require:
  - 1.5 <= D1 / D2 <= 2.5
  - 2 [m/s] < V2 < 6 [m/s]
text: |
  A horizontal pipe carrying << Q >> of water (density << rho >>) narrows abruptly from << D1 >> to
  << D2 >> in diameter. The coefficient of contraction is << Cc >>. Neglect wall friction and take $g = << g >>$.
figure:
  file: contraction-pressure-drop.svg
  alt: A pipe steps down from << D1 >> at section 1 to << D2 >>. Section 2 lies beyond the vena contracta, where the flow fills the smaller pipe.
ask: the fall in static pressure from section 1 to section 2
answer: dp in kPa
decimals: 2
mistakes:
  loss-only:
    dp: rho * g * hL
    say: The pressure also falls because the velocity head rises.
  lossless-bernoulli:
    dp: rho * (V2^2 - V1^2) / 2
    say: Add the head lost as the stream expands from the vena contracta.
  upstream-velocity:
    hL: (1 / Cc - 1)^2 * V1^2 / (2 * g)
    say: The coefficient multiplies the velocity head in the smaller pipe.
  unsquared:
    hL: (1 / Cc - 1) * V2^2 / (2 * g)
    say: The loss is $(V_c - V_2)^2/2g$, so the bracket $(1/C_c - 1)$ is squared.
examples:
  contraction-pressure-drop-200-100:
    given: {D1: 200 mm, D2: 100 mm, Q: 25 L/s, Cc: 0.6}
    expect: {V1: 0.795775 m/s, V2: 3.18310 m/s, hL: 0.229519 m, dp: 7001.01 Pa}
