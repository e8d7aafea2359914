title: Field test on a rising main
topic: darcy-weisbach
difficulty: medium
marks: 2
apart_from: [shear-velocity-in-a-rising-main]
given:
  D: 100 to 250 step 25 mm
  L: 100 to 300 step 20 m
  dz: 4 to 15 step 1 m
  Q: 15 to 120 step 5 L/s
  p1: 300 to 450 step 10 kPa
  f_true: 0.018 to 0.036 step 0.001
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  p2:
    is: p1 - rho * g * dz - 8 * f_true * L * rho * Q^2 / (pi^2 * D^5)
    in: kPa
    print: 0 decimals
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  hf:
    is: (p1 - p2) / (rho * g) - dz
    why: The loss is the fall in piezometric head. The velocity heads cancel
  f:
    is: 2 * g * D * hf / (L * V^2)
    why: Darcy-Weisbach equation, solved for the friction factor
require:
  - 1.2 [m/s] < V < 3.2 [m/s]
  - hf > 3 [m]
  - p2 > 50 [kPa]
text: |
  Water of density << rho >> is pumped at << Q >> up a straight pipe of diameter << D >>. The gauge pressure is << p1 >> at one section,
  and << p2 >> at another that is << L >> further along the pipe and << dz >> higher. Wall friction is the only loss.
  Take $g = << g >>$.
figure:
  file: darcy-factor-from-rising-main.svg
  alt: Water flows up a sloping pipe of diameter << D >>. The lower gauge reads << p1 >>. The upper one, << L >> along the pipe and << dz >> higher, reads << p2 >>. The slope is not to scale.
ask: the Darcy friction factor
answer: f
decimals: 4
mistakes:
  rise-ignored:
    hf: (p1 - p2) / (rho * g)
    say: Part of the fall in pressure lifts the water. Subtract the rise to leave the friction loss.
  rise-added:
    hf: (p1 - p2) / (rho * g) + dz
    say: In upward flow the rise takes a share of the pressure drop, so it is subtracted.
  fanning-reported:
    f: g * D * hf / (2 * L * V^2)
    say: That is the Fanning coefficient. The Darcy factor is four times as large.
examples:
  by-root-finding:
    given:
      D: 150 mm
      L: 200 m
      dz: 8 m
      Q: 40 L/s
      p1: 400 kPa
      p2: 240 kPa
    expect:
      f: 0.0238660
