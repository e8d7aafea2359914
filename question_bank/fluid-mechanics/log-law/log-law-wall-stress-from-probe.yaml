title: Skin friction from one hot-wire reading
topic: log-law
difficulty: hard
marks: 2
given:
  u: 8 to 30 step 1 m/s
  y: 3 to 10 step 0.5 mm
  rho: 1.2 kg/m^3
  nu: 1.5e-5 m^2/s
let:
  u_star:
    solve: u / u_star = 2.5 * ln(y * u_star / nu) + 5.5
    between: u / 100 to u / 2
    symbol: u_*
    why: The shear velocity appears on both sides. Iterate from a guess such as $u/20$
  y_plus:
    is: y * u_star / nu
    symbol: y^{+}
    why: This is above 30, so the probe lies in the logarithmic region
  tau0:
    is: rho * u_star^2
    why: Wall shear stress
text: |
  A hot wire << y >> from the smooth floor of a wind tunnel reads a time-averaged speed of << u >>. The air has a density of
  << rho >> and a kinematic viscosity $\nu = << nu >>$. The boundary layer is turbulent, and at the wire
  $u/u_* = 2.5 \ln(y u_*/\nu) + 5.5$, where $u_*$ is the shear velocity.
ask: the shear stress on the floor
answer: tau0 in Pa
decimals: 3
mistakes:
  linear-profile:
    tau0: rho * nu * u / y
    say: The profile is linear only inside the viscous sublayer. The wire is far outside it.
  local-speed-in-logarithm:
    u_star: u / (2.5 * ln(y * u / nu) + 5.5)
    say: The logarithm holds the shear velocity, not the measured speed, so the equation must be iterated.
  common-logarithm:
    u_star:
      solve: u / u_star = 2.5 * log10(y * u_star / nu) + 5.5
      between: u / 100 to u / 2
    say: The factor 2.5 goes with the natural logarithm. With $\log_{10}$ it is 5.75.
  half-included:
    tau0: rho * u_star^2 / 2
    say: The shear velocity is defined by $\tau_0 = \rho u_*^2$, with no factor of one half.
examples:
  by-the-lambert-function:
    given:
      u: 15 m/s
      y: 5 mm
    expect:
      u_star: 0.773910 m/s
      tau0: 0.718723 Pa
