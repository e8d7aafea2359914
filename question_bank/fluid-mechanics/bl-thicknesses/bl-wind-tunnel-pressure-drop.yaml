title: Boundary layers in a wind-tunnel test section
topic: bl-thicknesses
difficulty: hard
marks: 2
given:
  a: 300 to 500 step 50 mm
  U1: 15 to 40 step 1 m/s
  delta: 28 to 50 step 2 mm
  rho: 1.2 kg/m^3
variables:
  eta: 1
let:
  delta_star:
    is: delta * integral(1 - eta^(1/7), eta, 0, 1)
    in: mm
    why: Displacement thickness at the exit, with $\eta = y/\delta$
  U2:
    is: U1 * a^2 / (a - 2 * delta_star)^2
    why: Continuity. Each of the four walls in effect moves inwards by $\delta^*$
  dp:
    is: rho * (U2^2 - U1^2) / 2
    why: Bernoulli's equation holds in the frictionless core
text: |
  Air of density << rho >> enters the horizontal test section of a wind tunnel, a square duct of side << a >>, at a uniform
  << U1 >> with boundary layers of negligible thickness. At the exit, each of the four walls carries a layer
  $\delta = << delta >>$ thick, in which $u/U = (y/\delta)^{1/7}$, where $U$ is the local speed of the frictionless core.
  Treat the flow as incompressible, and allow for the layers by moving each wall inwards by the displacement thickness.
ask: the fall in static pressure from entry to exit
answer: dp in Pa
decimals: 2
mistakes:
  momentum-thickness:
    delta_star: 7 * delta / 72
    say: $7\delta/72$ is the momentum thickness. The displacement thickness of this profile is $\delta/8$.
  whole-layer-blocked:
    delta_star: delta
    say: The layer carries most of its share of the flow. Only $\delta^*$ is lost to the stream.
  one-wall-of-each-pair:
    U2: U1 * a^2 / (a - delta_star)^2
    say: Opposite walls both carry a layer, so each side of the square shortens by $2\delta^*$.
  half-omitted:
    dp: rho * (U2^2 - U1^2)
    say: The dynamic pressure is $\rho U^2/2$.
examples:
  half-metre-tunnel:
    given:
      a: 500 mm
      U1: 30 m/s
      delta: 40 mm
    expect:
      delta_star: 5.00000 mm
      U2: 31.2370 m/s
      dp: 45.4495 Pa
