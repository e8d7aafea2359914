title: Pressure gradient under a separating layer
topic: bl-separation
difficulty: medium
marks: 2
given:
  U: 3 to 10 step 0.5 m/s
  delta: 2.5 to 6 step 0.5 mm
  mu: 1.8e-5 Pa s
pick:
  - shape: cubic
    s: {formula: 3*eta^2 - 2*eta^3}
  - shape: quartic
    s: {formula: 6*eta^2 - 8*eta^3 + 3*eta^4}
variables:
  eta: 1
symbols:
  s: (u/U)
let:
  c:
    is: at(diff(diff(s, eta), eta), eta, 0)
    why: Curvature of the dimensionless profile at the wall
  G:
    is: mu * c * U / delta^2
    symbol: \frac{dp}{dx}
    why: Both velocity components vanish at the wall, so the momentum equation there reduces to $dp/dx = \mu\,\partial^2 u/\partial y^2$
text: |
  A steady laminar boundary layer in air (dynamic viscosity << mu >>) is on the point of separating from a fixed, impermeable
  wall. At this section the outer stream moves at $U = << U >>$, the layer is $\delta = << delta >>$ thick, and the velocity
  follows the << shape >> profile $u/U = << s >>$, where $\eta = y/\delta$. Neglect gravity and the curvature of the wall.
ask: the pressure gradient $dp/dx$ in the direction of flow, with its sign,
answer: G in Pa/m
decimals: 2
mistakes:
  sign-reversed:
    G: -mu * c * U / delta^2
    say: A layer separates only where the pressure rises along the flow, so $dp/dx$ is positive.
  coefficient-for-curvature:
    c: c / 2
    say: The second derivative of $\eta^2$ is 2, so the curvature is twice the coefficient of $\eta^2$.
  zero-gradient:
    c: 0
    say: It is the wall shear stress that vanishes at separation, not the pressure gradient.
examples:
  cubic-by-finite-differences:
    given:
      shape: cubic
      U: 5 m/s
      delta: 3 mm
    expect:
      G: 60.0000 Pa/m
