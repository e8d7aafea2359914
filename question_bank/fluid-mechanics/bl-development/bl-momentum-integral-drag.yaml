title: Momentum integral for a plate in a water channel
topic: bl-development
difficulty: hard
given:
  U: 0.2 to 0.6 step 0.05 m/s
  L: 0.3 to 0.8 step 0.05 m
  b: 0.5 to 2 step 0.25 m
  nu: 1.0e-6 m^2/s
  rho: 1000 kg/m^3
pick:
  - shape: parabolic
    s: {formula: 2*eta - eta^2}
  - shape: cubic
    s: {formula: 1.5*eta - 0.5*eta^3}
  - shape: linear
    s: {formula: eta}
variables:
  eta: 1
symbols:
  s: (u/U)
let:
  a:
    is: at(diff(s, eta), eta, 0)
    why: Slope of the profile at the wall, so that $\tau_0 = a \mu U/\delta$
  c:
    is: integral(s * (1 - s), eta, 0, 1)
    why: The ratio $\theta/\delta$
  delta:
    is: sqrt(2 * a * nu * L / (c * U))
    why: The momentum integral becomes $\delta\,d\delta = a \nu\,dx/(cU)$. Integrate from $\delta = 0$ at the leading edge
  F:
    is: rho * U^2 * c * delta * b
    why: Integrating $\tau_0$ along the plate gives $\rho U^2 \theta$ per unit width, with $\theta = c\delta$ at the trailing edge
text: |
  Water (density << rho >>, kinematic viscosity << nu >>) flows at $U = << U >>$ along a thin flat plate, << L >> long in the
  direction of flow and << b >> wide. The boundary layer is laminar and the pressure is uniform. Assume the << shape >> profile
  $u/U = << s >>$, with $\eta = y/\delta$, and use the momentum integral equation $\tau_0 = \rho U^2\,d\theta/dx$,
  where $\theta$ is the momentum thickness.
follow: carry
parts:
  thickness:
    ask: the boundary-layer thickness at the trailing edge
    answer: delta in mm
    decimals: 2
    marks: 2
  drag:
    ask: the drag on one face of the plate
    answer: F in mN
    decimals: 1
    marks: 2
mistakes:
  half-lost-in-integration:
    delta: sqrt(a * nu * L / (c * U))
    say: The integral of $\delta\,d\delta$ is $\delta^2/2$, which puts a factor of 2 under the root.
  displacement-for-momentum:
    c: integral(1 - s, eta, 0, 1)
    say: That is the displacement thickness. The momentum thickness integrates $(u/U)(1 - u/U)$.
  trailing-edge-stress:
    F: a * rho * nu * U / delta * b * L
    say: The wall stress is least at the trailing edge. Its mean over the plate is twice that value.
  both-faces:
    F: 2 * rho * U^2 * c * delta * b
    say: That is the drag on both faces. Only one is asked for.
examples:
  parabolic-profile-marched-along-the-plate:
    given:
      shape: parabolic
      U: 0.4 m/s
      L: 0.5 m
      b: 1.5 m
    expect:
      delta: 6.12372 mm
      F: 195.959 mN
