title: Wall shear stress under a laminar boundary layer
topic: bl-development
difficulty: easy
marks: 1
given:
  U: 2 to 8 step 0.5 m/s
  delta: 2 to 6 step 0.5 mm
  mu: 1.8e-5 Pa s
pick:
  - shape: parabolic
    s: {formula: 2*eta - eta^2}
  - shape: cubic
    s: {formula: 1.5*eta - 0.5*eta^3}
  - shape: sinusoidal
    s: {formula: sin(pi*eta/2)}
  - shape: quartic
    s: {formula: 2*eta - 2*eta^3 + eta^4}
variables:
  eta: 1
symbols:
  s: (u/U)
let:
  a:
    is: at(diff(s, eta), eta, 0)
    why: Slope of the dimensionless profile at the wall
  tau0:
    is: mu * a * U / delta
    why: Newton's law of viscosity, with $du/dy = aU/\delta$ at the wall
text: |
  Air of dynamic viscosity << mu >> flows at $U = << U >>$ past a flat plate. At a section where the
  laminar boundary layer is $\delta = << delta >>$ thick, the velocity follows the << shape >> profile
  $u/U = << s >>$, where $\eta = y/\delta$ and $y$ is the distance from the plate.
figure:
  file: bl-wall-shear-from-profile.svg
  alt: A stream of << U >> passes over a flat plate. The boundary layer grows from the leading edge and is << delta >> thick at the marked section.
ask: the shear stress on the plate at this section
answer: tau0 in mPa
decimals: 2
mistakes:
  mean-gradient:
    a: 1
    say: $U/\delta$ is the mean gradient across the layer. The profile is steeper than that at the wall.
  mid-layer-gradient:
    a: at(diff(s, eta), eta, 0.5)
    say: That is the stress halfway up the layer. The plate feels the gradient at $y = 0$.
examples:
  sine-profile:
    given:
      shape: sinusoidal
      U: 5 m/s
      delta: 4 mm
    expect:
      tau0: 0.0353429 Pa
