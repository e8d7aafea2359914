title: Largest discharge that stays laminar
topic: reynolds-number
difficulty: easy
marks: 1
given:
  D: 40 to 120 step 5 mm
  mu: 0.015 to 0.07 step 0.005 Pa s
  S: 0.82 to 0.92 step 0.01
  rho_w: 1000 kg/m^3
  Re_c: 2000
let:
  nu:
    is: mu / (S * rho_w)
    why: Kinematic viscosity of the oil
  V:
    is: Re_c * nu / D
    why: Mean velocity at the critical Reynolds number
  Q:
    is: V * pi * D^2 / 4
    why: Discharge at that velocity
require:
  - V < 3 [m/s]
text: |
  Oil of specific gravity << S >> and dynamic viscosity << mu >> is to flow through a pipe of
  diameter << D >>. Take the critical Reynolds number as << Re_c >> and the density of water
  as << rho_w >>.
ask: the largest discharge at which the flow is laminar
answer: Q in L/s
decimals: 2
mistakes:
  radius-for-diameter:
    V: Re_c * nu / (D/2)
    say: The critical value of 2000 belongs to a Reynolds number based on the diameter.
  water-density:
    nu: mu / rho_w
    say: Divide the viscosity by the density of the oil, which is its specific gravity times that of water.
  critical-velocity-on-the-axis:
    Q: (V/2) * pi * D^2 / 4
    say: The velocity in the Reynolds number is already the mean. Do not halve it.
examples:
  light-oil-in-80-mm:
    given: {D: 80 mm, mu: 0.04 Pa s, S: 0.85}
    expect: {Q: 5.91359 L/s}
