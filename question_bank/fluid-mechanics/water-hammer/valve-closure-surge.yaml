title: Shutting a valve at the end of a long main
topic: water-hammer
difficulty: medium
apart_from: [water-hammer-statements, pressure-wave-speed]
given:
  L: 1200 to 5000 step 100 m
  D: 300 to 600 step 50 mm
  Q: 80 to 500 step 10 L/s
  K: 2 to 2.2 step 0.05 GPa
  rho: 1000 kg/m^3
let:
  c:
    is: sqrt(K / rho)
    why: Wave speed in a rigid pipe
  Tc:
    is: 2 * L / c
    why: A closure is sudden if it ends before the wave has been to the reservoir and back
  V:
    is: Q / (pi * D^2 / 4)
    why: Velocity that the closure destroys
  dp:
    is: rho * c * V
    why: Joukowsky's equation
require:
  - 0.8 [m/s] < V < 2.5 [m/s]
text: |
  Water (density << rho >>, bulk modulus << K >>) flows at << Q >> from a reservoir through a rigid main << L >> long and
  << D >> in diameter. A valve at the far end is to be shut completely. Neglect friction.
figure:
  file: valve-closure-surge.svg
  alt: A level main << L >> long and << D >> in diameter leads from a reservoir to a valve at its far end.
parts:
  time:
    ask: the longest time of closure that still produces the full water-hammer pressure at the valve
    answer: Tc in s
    decimals: 2
    marks: 1
  surge:
    ask: the rise in pressure at the valve for a closure quicker than this
    answer: dp in MPa
    decimals: 2
    marks: 1
mistakes:
  one-way-trip:
    Tc: L / c
    say: Relief reaches the valve only after the wave has travelled to the reservoir and back.
  full-period:
    Tc: 4 * L / c
    say: $4L/c$ is the period of the whole cycle. The first relief arrives after half of it.
  dynamic-pressure:
    dp: rho * V^2 / 2
    say: That is the stagnation pressure of a steady flow. A sudden stop compresses the water and gives $\rho c V$.
  half-joukowsky:
    dp: rho * c * V / 2
    say: Joukowsky's equation comes from momentum, and has no factor of one half.
examples:
  three-kilometre-main:
    given: {L: 3000 m, D: 400 mm, Q: 250 L/s, K: 2.1 GPa}
    expect: {Tc: 4.14039 s, dp: 2.88297 MPa}
