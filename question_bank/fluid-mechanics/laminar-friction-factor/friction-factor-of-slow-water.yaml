title: Friction factor of a trickle of water
topic: laminar-friction-factor
difficulty: easy
marks: 1
apart_from: [blasius-flow-from-pressure-drop]
given:
  V: 0.01 to 0.06 step 0.005 m/s
  D: one of 20, 25, 32, 40, 50, 65, 80, 100 mm
  nu: one of 0.89e-6, 1.0e-6, 1.13e-6, 1.31e-6 m^2/s
  k: one of 0.05, 0.1, 0.15 mm
let:
  Re:
    is: V * D / nu
    why: The Reynolds number is below 2000, so the flow is laminar
  f:
    is: 64 / Re
    why: Darcy factor of laminar flow, in which roughness plays no part
require:
  - 400 < Re < 1800
text: |
  Water of kinematic viscosity << nu >> moves at a mean velocity of << V >> through a long pipe of
  diameter << D >> and roughness height << k >>.
ask: the Darcy friction factor $f$, defined by $h_f = f L V^2/(2 g D)$,
answer: f
decimals: 4
mistakes:
  fanning-coefficient:
    f: 16 / Re
    say: $16/\mathrm{Re}$ is the Fanning coefficient. The Darcy factor is four times as large.
  radius-for-diameter:
    Re: V * (D/2) / nu
    say: The law $64/\mathrm{Re}$ takes the Reynolds number on the diameter.
  rough-pipe-law:
    f: 1 / (2 * log10(3.7 * D / k))^2
    say: Roughness matters only in turbulent flow. Find the Reynolds number first.
examples:
  slow-water-friction-factor:
    given: {V: 0.015 m/s, D: 100 mm, nu: 1.13e-6 m^2/s}
    expect: {Re: 1327.43, f: 0.0482133}
