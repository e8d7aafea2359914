title: Mixing length deduced from a pipe traverse
topic: mixing-length
difficulty: hard
marks: 2
given:
  D: 60 to 120 step 10 mm
  umax: 0.8 to 1.8 step 0.1 m/s
  y: 8 to 30 step 1 mm
  rho: 1000 kg/m^3
let:
  V: 49 * umax / 60
  G:
    is: 0.316 / (V * D / 1.0e-6 [m^2/s])^0.25 * rho * V^2 / (2 * D)
    in: Pa/m
    print: 3 figures
  R:
    is: D / 2
    in: mm
    why: Radius of the pipe
  tau:
    is: G * (R - y) / 2
    why: A force balance gives $\tau = Gr/2$ in turbulent flow too, where $G$ is the fall in pressure per unit length and $r = R - y$
  S:
    is: umax / (7 * R) * (y / R)^(-6/7)
    symbol: (du/dy)
    in: 1/s
    why: Differentiate the power law
  l:
    is: sqrt(tau / rho) / S
    why: From $\tau = \rho\,l^2 (du/dy)^2$
require:
  - 0.2 < y / R < 0.65
  - V * D < 0.12 [m^2/s]
text: |
  Water of density << rho >> is in fully developed turbulent flow in a horizontal pipe of diameter << D >>, along which the
  pressure falls at << G >>. The time-averaged velocity at a distance $y$ from the wall fits $u = u_{\max} (y/R)^{1/7}$, where $R$ is the
  radius and $u_{\max} = << umax >>$. Neglect the viscous stress away from the wall.
ask: the Prandtl mixing length that these data imply at $y = << y >>$
answer: l in mm
decimals: 2
mistakes:
  wall-stress:
    tau: G * R / 2
    say: That is the stress at the wall. It falls linearly to zero on the axis.
  near-wall-rule:
    l: 0.4 * y
    say: The rule $l = 0.4y$ holds only close to the wall. Here $l$ follows from the local stress and gradient.
  secant-gradient:
    S: umax * (y / R)^(1/7) / y
    say: $u/y$ is not the local gradient. Differentiating the power law gives $u/(7y)$.
  half-omitted:
    tau: G * (R - y)
    say: Balancing $G \pi r^2$ against $2 \pi r \tau$ gives $\tau = Gr/2$.
examples:
  by-finite-differences:
    given:
      D: 100 mm
      umax: 1.2 m/s
      y: 20 mm
      G: 85.7 Pa/m
    expect:
      tau: 1.28550 Pa
      S: 7.51977 1/s
      l: 4.76795 mm
