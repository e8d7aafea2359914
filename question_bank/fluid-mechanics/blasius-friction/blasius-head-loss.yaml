title: Head loss in a smooth water pipe
topic: blasius-friction
difficulty: easy
marks: 1
apart_from: [oil-line-pumping-power]
given:
  D: 20 to 80 step 5 mm
  V: 0.6 to 2.4 step 0.1 m/s
  L: 20 to 120 step 5 m
  nu: 1.0e-6 m^2/s
  g: 9.81 m/s^2
let:
  Re:
    is: V * D / nu
    why: Reynolds number
  f:
    is: 0.316 / Re^0.25
    why: Blasius law
  hf:
    is: f * L * V^2 / (2 * g * D)
    why: Darcy-Weisbach equation
require:
  - Re <= 100000
text: |
  Water of kinematic viscosity << nu >> flows at a mean velocity of << V >> through a smooth plastic pipe of diameter << D >>.
  The Darcy friction factor is $f = 0.316/\mathrm{Re}^{0.25}$. Take $g = << g >>$.
ask: the head lost to friction in a length of << L >>
answer: hf in m
decimals: 3
solution:
  figure:
    file: blasius-head-loss.svg
    alt: A Moody chart with a point on the smooth-pipe curve at a Reynolds number of << Re >> and a Darcy factor of << f >>.
mistakes:
  darcy-as-fanning:
    hf: 4 * f * L * V^2 / (2 * g * D)
    say: The constant 0.316 gives the Darcy factor, which needs no further 4.
  laminar-law:
    f: 64 / Re
    say: $64/\mathrm{Re}$ holds only in laminar flow, below a Reynolds number of about 2000.
  square-root:
    f: 0.316 / Re^0.5
    say: The Blasius law takes the fourth root of the Reynolds number, not the square root.
examples:
  blasius-water-250mm:
    given:
      D: 250 mm
      V: 3 m/s
      L: 60 m
    expect:
      Re: 750000
      f: 0.0107380
      hf: 1.18216 m
