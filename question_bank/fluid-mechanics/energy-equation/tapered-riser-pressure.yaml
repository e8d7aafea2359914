title: Pressure at the top of a tapering pipe
topic: energy-equation
difficulty: medium
marks: 2
given:
  Q: 40 to 140 step 5 L/s
  D1: 200 to 300 step 25 mm
  D2: 100 to 150 step 25 mm
  L: 4 to 10 step 1 m
  theta: one of 20, 30, 40, 50, 60 deg
  p1: 120 to 220 step 10 kPa
  hL: 0.6 to 1.5 step 0.1 m
  rho: 800 to 900 step 10 kg/m^3
  g: 9.81 m/s^2
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Mean velocity at section 1
  V2:
    is: V1 * (D1 / D2)^2
    why: Continuity
  dz:
    is: L * sin(theta)
    why: Height of section 2 above section 1
  p2:
    is: p1 + rho * (V1^2 - V2^2) / 2 - rho * g * (dz + hL)
    why: Energy equation from 1 to 2, multiplied through by $\rho g$
require:
  - 4 [m/s] < V2 < 8 [m/s]
  - p2 > 40 [kPa]
text: |
  Oil of density << rho >> flows at << Q >> up a pipe inclined at << theta >> to the horizontal. The
  diameter tapers from << D1 >> at section 1 to << D2 >> at section 2, which is << L >> further along
  the axis. The gauge pressure at section 1 is << p1 >>, and the head lost between the sections is
  << hL >> of oil. Take $g = << g >>$ and the kinetic energy correction factor as 1.
figure:
  file: tapered-riser-pressure.svg
  alt: >-
    Oil flows up a tapering pipe << L >> long, inclined at << theta >>. At the lower end the diameter is
    << D1 >> and the gauge reads << p1 >>. At the upper end the diameter is << D2 >> and the reading is unknown.
ask: the gauge pressure at section 2
answer: p2 in kPa
decimals: 1
mistakes:
  loss-on-the-upstream-side:
    p2: p1 + rho * (V1^2 - V2^2) / 2 - rho * g * (dz - hL)
    say: The loss belongs on the downstream side of the energy equation. It lowers $p_2$.
  diameter-ratio-unsquared:
    V2: V1 * D1 / D2
    say: Continuity works with areas, so the ratio of diameters is squared.
  length-as-rise:
    dz: L
    say: The elevation head changes by the vertical rise $L \sin\theta$, not by the length of pipe.
  water-density:
    rho: 1000 [kg/m^3]
    say: Heads are in metres of the flowing liquid. Convert them with the density of the oil.
examples:
  thirty-degree-riser:
    given: {Q: 80 L/s, D1: 250 mm, D2: 125 mm, L: 8 m, theta: 30 deg, p1: 180 kPa, hL: 1 m, rho: 850 kg/m^3}
    expect: {p2: 121.375 kPa}
