title: Velocity near a smooth wall
topic: log-law
difficulty: medium
marks: 2
apart_from: [log-law-rough-wall-velocity, log-law-wall-stress-from-probe]
given:
  tau0: 1 to 12 step 0.5 Pa
  y: 4 to 30 step 1 mm
  rho: 1000 kg/m^3
  nu: 1.0e-6 m^2/s
let:
  u_star:
    is: sqrt(tau0 / rho)
    symbol: u_*
    why: Shear velocity
  y_plus:
    is: y * u_star / nu
    symbol: Y
    why: Height in units of $\nu/u_*$. It is well above 30, so the logarithmic law applies
  y0_plus:
    is: 11.6 / 107
    symbol: Y_0
    why: The zero-velocity height $y_0$ in the same units
  B:
    is: -2.5 * ln(y0_plus)
    why: The law becomes $u/u_* = 2.5 \ln Y + B$, with this constant
  u:
    is: u_star * (2.5 * ln(y_plus) + B)
    why: Velocity at the given height
text: |
  Water (density << rho >>, kinematic viscosity $\nu = << nu >>$) in turbulent flow exerts a shear stress of << tau0 >> on the smooth wall
  of a large duct. Outside the viscous sublayer $u/u_* = 2.5 \ln(y/y_0)$, where $u_*$ is the shear velocity and
  $y_0$ is 1/107 of the sublayer thickness $11.6\,\nu/u_*$.
ask: the time-averaged velocity at $y = << y >>$ from the wall
answer: u in m/s
decimals: 3
mistakes:
  common-logarithm:
    u: 2.5 * u_star * log10(y_plus / y0_plus)
    say: The factor 2.5 goes with the natural logarithm. With $\log_{10}$ it is 5.75.
  sublayer-for-y0:
    y0_plus: 11.6
    say: The profile extrapolates to zero at 1/107 of the sublayer thickness, not at its edge.
  constant-inside:
    u: 2.5 * u_star * ln(y_plus + B)
    say: The constant is added after the logarithm is taken, not inside it.
  rough-constant:
    B: 8.5
    say: The constant 8.5 goes with $y/k$ on a rough wall. On a smooth wall it is about 5.5.
examples:
  smooth-wall-log-law-constant:
    given:
      tau0: 4 Pa
      y: 10 mm
    expect:
      y0_plus: 0.108411
      B: 5.55456
  gradient-integrated:
    given:
      tau0: 6 Pa
      y: 12 mm
    expect:
      u: 1.75378 m/s
