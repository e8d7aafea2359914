title: From one thickness of a linear profile to another
topic: bl-thicknesses
difficulty: medium
marks: 1
given:
  theta: 0.8 to 4 step 0.1 mm
variables:
  eta: 1
let:
  c2:
    is: integral(eta * (1 - eta), eta, 0, 1)
    symbol: c_m
    why: The ratio $\theta/\delta$, with $u/U = \eta = y/\delta$
  delta:
    is: theta / c2
    in: mm
    why: Thickness of the layer
  c3:
    is: integral(eta * (1 - eta^2), eta, 0, 1)
    symbol: c_e
    why: The ratio $\delta_e/\delta$
  delta_e:
    is: c3 * delta
    why: Energy thickness
  c1: integral(1 - eta, eta, 0, 1)
  H: c1 / c2
text: |
  In an incompressible boundary layer, the velocity is taken to rise linearly from zero at the wall to the free-stream speed at the
  edge of the layer. The momentum thickness is << theta >>.
ask: the energy thickness
answer: delta_e in mm
decimals: 2
mistakes:
  displacement-reported:
    delta_e: integral(1 - eta, eta, 0, 1) * delta
    say: That is the displacement thickness. The energy thickness integrates $(u/U)(1 - u^2/U^2)$.
  square-misplaced:
    c3: integral(eta^2 * (1 - eta), eta, 0, 1)
    say: Kinetic energy goes with $u^2$, so the square belongs inside the bracket, $(u/U)(1 - u^2/U^2)$.
  half-for-sixth:
    c2: 1 / 2
    say: $\delta/2$ is the displacement thickness of a linear profile. Its momentum thickness is $\delta/6$.
solution: |
  A linear profile has $\delta^* = << c1.fraction >>\,\delta$ and a shape factor of << H >>. The other two thicknesses follow from their integrals.
examples:
  bl-linear-profile:
    given:
      theta: 2 mm
    expect:
      c1: 0.500000
      c2: 0.166667
      c3: 0.250000
      H: 3.00000
  by-quadrature:
    given:
      theta: 1.8 mm
    expect:
      delta_e: 2.70000 mm
