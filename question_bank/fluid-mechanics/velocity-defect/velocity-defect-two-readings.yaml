title: Pressure gradient from two Pitot readings
topic: velocity-defect
difficulty: hard
marks: 2
given:
  D: 200 to 500 step 50 mm
  r: 50 to 200 step 10 mm
  umax: 2 to 4 step 0.1 m/s
  u: 1.6 to 3.7 step 0.05 m/s
  rho: 1000 kg/m^3
let:
  y:
    is: D / 2 - r
    in: mm
    why: Distance of the second reading from the wall
  u_star:
    is: (umax - u) / (2.5 * ln(D / (2 * y)))
    symbol: u_*
    why: Shear velocity, from the defect law
  tau0:
    is: rho * u_star^2
    why: Wall shear stress
  G:
    is: 4 * tau0 / D
    symbol: -\frac{dp}{dx}
    why: The pressure force on the section balances the shear on the wall
require:
  - 0.55 < 2 * r / D < 0.85
  - 0.038 < u_star / umax < 0.056
text: |
  Water of density << rho >> is in fully developed turbulent flow in a horizontal pipe of diameter << D >>. A Pitot tube
  measures << umax >> on the axis and << u >> at << r >> from the axis. The profile obeys
  $(u_{\max} - u)/u_* = 2.5 \ln(R/y)$, where $u_*$ is the shear velocity, $R$ the radius and $y$ the distance from the wall.
figure:
  file: velocity-defect-two-readings.svg
  alt: A blunt turbulent profile in a pipe of diameter << D >>. The velocity is << umax >> on the axis and << u >> at a radius of << r >>.
ask: the fall in pressure per metre of pipe
answer: G in Pa/m
decimals: 1
mistakes:
  radius-for-wall-distance:
    y: r
    say: In the defect law $y$ is measured from the wall, so $y = R - r$.
  common-logarithm:
    u_star: (umax - u) / (2.5 * log10(D / (2 * y)))
    say: The factor 2.5 goes with the natural logarithm. With $\log_{10}$ it is 5.75.
  radius-in-force-balance:
    G: 2 * tau0 / D
    say: The force balance gives $2\tau_0/R$, which is $4\tau_0/D$.
examples:
  by-substitution:
    given:
      D: 300 mm
      r: 100 mm
      umax: 3 m/s
      u: 2.6 m/s
    expect:
      G: 282.807 Pa/m
