title: Oil pumped up a slope
topic: laminar-inclined-pipe
difficulty: medium
given:
  rho: 800 to 920 step 20 kg/m^3
  mu: 0.3 to 0.9 step 0.05 Pa s
  D: 50 to 100 step 10 mm
  L: 10 to 30 step 2 m
  theta: one of 20, 25, 30, 35, 55, 60 deg
  p1: 280 to 480 step 5 kPa
  p2: 100 to 220 step 10 kPa
  g: 9.81 m/s^2
let:
  dz:
    is: L * sin(theta)
    why: Height of the upper gauge above the lower
  hf:
    is: (p1 - p2) / (rho * g) - dz
    why: The loss is the fall in piezometric head
  Q:
    is: pi * rho * g * hf * D^4 / (128 * mu * L)
    why: Hagen-Poiseuille law, written for the head loss
  Re:
    is: 4 * rho * Q / (pi * D * mu)
    why: A check. The Reynolds number is below 2000, so the flow is laminar
require:
  - hf > 0.4 * dz
  - 0.5 [m/s] < Q / (pi * D^2 / 4) < 3 [m/s]
  - Re < 1800
text: |
  Oil of density << rho >> and viscosity << mu >> flows up a pipe of diameter << D >>, inclined at
  << theta >> to the horizontal. Two gauges << L >> apart along the pipe read << p1 >> (lower) and
  << p2 >> (upper). The flow is laminar and fully developed. Take $g = << g >>$.
figure:
  file: inclined-oil-line-discharge.svg
  alt: >-
    Oil flows up a pipe inclined at << theta >>. The lower gauge reads << p1 >> and the upper gauge, << L >>
    further along, reads << p2 >>.
follow: carry
parts:
  loss:
    ask: the head of oil lost to friction between the gauges
    answer: hf in m
    possible: hf > 0
    decimals: 2
    marks: 1
  discharge:
    ask: the discharge
    answer: Q in L/s
    possible: Q > 0
    decimals: 2
    marks: 2
mistakes:
  rise-ignored:
    hf: (p1 - p2) / (rho * g)
    say: Part of the pressure drop lifts the oil. Only the rest is lost to friction.
  rise-added:
    hf: (p1 - p2) / (rho * g) + dz
    say: In upward flow the rise is subtracted from the fall in pressure head.
  cosine-for-sine:
    dz: L * cos(theta)
    say: The angle is measured from the horizontal, so the rise is $L \sin\theta$.
  radius-with-128:
    Q: pi * rho * g * hf * (D/2)^4 / (128 * mu * L)
    say: The constant 128 goes with the diameter. With the radius it is 8.
examples:
  inclined-oil-upflow:
    given: {rho: 800 kg/m^3, mu: 0.8 Pa s, D: 100 mm, L: 5 m, theta: 45 deg, p1: 435 kPa, p2: 200 kPa}
    expect: {hf: 26.4084 m, Q: 0.127169 m^3/s, Re: 1619.17}
