title: Integral thicknesses of a model profile
topic: bl-thicknesses
difficulty: medium
apart_from: [bl-thickness-integrals, bl-linear-profile-energy-thickness]
given:
  delta: 6 to 30 step 1 mm
pick:
  - shape: parabolic
    s: {formula: 2*eta - eta^2}
  - shape: cubic
    s: {formula: 1.5*eta - 0.5*eta^3}
  - shape: sinusoidal
    s: {formula: sin(pi*eta/2)}
  - shape: power-law
    s: {formula: eta^(1/7)}
variables:
  eta: 1
let:
  c1:
    is: integral(1 - s, eta, 0, 1)
    why: Deficit of mass flow, as a fraction of $\delta$
  delta_star:
    is: c1 * delta
    why: Displacement thickness
  c2:
    is: integral(s * (1 - s), eta, 0, 1)
    why: Deficit of momentum flow, as a fraction of $\delta$
  theta:
    is: c2 * delta
    why: Momentum thickness
  c3:
    is: integral(s * (1 - s^2), eta, 0, 1)
    why: Deficit of kinetic energy flow, as a fraction of $\delta$
  delta_e:
    is: c3 * delta
    why: Energy thickness
  H:
    is: delta_star / theta
    why: Shape factor
text: |
  An incompressible boundary layer is $\delta = << delta >>$ thick. Its velocity is modelled by the << shape >> profile
  $s = u/U = << s >>$ for $0 \le \eta \le 1$, where $\eta = y/\delta$ and $U$ is the free-stream speed.
follow: carry
decimals: 3
parts:
  displacement:
    ask: the displacement thickness
    answer: delta_star in mm
    possible: 0 < delta_star < delta
    marks: 1
  momentum:
    ask: the momentum thickness
    answer: theta in mm
    possible: 0 < theta < delta
    marks: 1
  energy:
    ask: the energy thickness
    answer: delta_e in mm
    possible: 0 < delta_e < delta
    marks: 2
  shape-factor:
    ask: the shape factor
    answer: H
    possible: H > 1
    marks: 1
mistakes:
  flow-not-deficit:
    c1: integral(s, eta, 0, 1)
    say: Integrating $u/U$ gives the flow that is there. The displacement thickness measures what is missing, $1 - u/U$.
  whole-thickness:
    c1: 1
    say: The layer still carries flow, so the stream is displaced by only a fraction of $\delta$.
  squares-subtracted:
    c2: integral(1 - s^2, eta, 0, 1)
    say: The mass flow that loses momentum goes with $u$, so the integrand is $(u/U)(1 - u/U)$.
  deficit-squared:
    c2: integral((1 - s)^2, eta, 0, 1)
    say: The deficit $1 - u/U$ is weighted by the local mass flow $u/U$, not by itself.
  square-misplaced:
    c3: integral(s^2 * (1 - s), eta, 0, 1)
    say: Kinetic energy goes with $u^2$, so the square belongs inside the bracket, $(u/U)(1 - u^2/U^2)$.
  energy-unweighted:
    c3: integral(1 - s^2, eta, 0, 1)
    say: The energy deficit $1 - u^2/U^2$ must be weighted by the local mass flow $u/U$.
  ratio-inverted:
    H: theta / delta_star
    say: The shape factor is $\delta^*/\theta$, which is always above 1.
  delta-over-theta:
    H: delta / theta
    say: The shape factor has the displacement thickness on top, not the whole thickness.
waive:
  guessable: That the shape factor depends on the profile alone, and not on the thickness, is the point of the last part.
examples:
  bl-linear-shear-parabolic-profile:
    given:
      shape: parabolic
      delta: 10 mm
    expect:
      c1: 0.333333
      c2: 0.133333
      c3: 0.209524
      H: 2.50000
  bl-cubic-profile:
    given:
      shape: cubic
      delta: 10 mm
    expect:
      c1: 0.375000
      c2: 0.139286
      c3: 0.215625
      H: 2.69231
  bl-sine-profile:
    given:
      shape: sinusoidal
      delta: 10 mm
    expect:
      c1: 0.363380
      c2: 0.136620
      c3: 0.212207
      H: 2.65979
  bl-seventh-power-profile:
    given:
      shape: power-law
      delta: 10 mm
    expect:
      c1: 0.125000
      c2: 0.0972222
      c3: 0.175000
      H: 1.28571
  sine-profile-by-quadrature:
    given:
      shape: sinusoidal
      delta: 12 mm
    expect:
      delta_star: 4.36056 mm
      theta: 1.63944 mm
      delta_e: 2.54648 mm
