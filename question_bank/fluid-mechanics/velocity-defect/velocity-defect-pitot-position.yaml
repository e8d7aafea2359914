title: Metering a main with one Pitot tube
topic: velocity-defect
difficulty: medium
given:
  D: 200 to 800 step 50 mm
  umax: 1.5 to 3.5 step 0.1 m/s
  u_star: 0.06 to 0.18 step 0.005 m/s
variables:
  eta: 1
symbols:
  u_star: u_*
let:
  c:
    is: integral(2.5 * ln(1 / eta) * 2 * (1 - eta), eta, 0, 1)
    why: Average the defect over the section to find $c = (u_{\max} - V)/u_*$. With $\eta = y/R$, a ring holds the share $2(1 - \eta)\,d\eta$ of the area
  V:
    is: umax - c * u_star
    why: Mean velocity
  eta_m:
    is: exp(-c / 2.5)
    why: The local velocity equals the mean where $2.5 \ln(1/\eta) = c$
  y:
    is: eta_m * D / 2
    why: Distance from the wall
require:
  - 0.036 < u_star / umax < 0.055
text: |
  Turbulent flow in a pipe of diameter << D >> has a centreline velocity of << umax >> and a shear velocity $u_* = << u_star >>$.
  Take the law $(u_{\max} - u)/u_* = 2.5 \ln(R/y)$ to hold over the whole section, where $R$ is the radius and $y$ is the
  distance from the wall.
parts:
  mean:
    ask: the mean velocity over the section
    answer: V in m/s
    possible: 0 < V < umax
    decimals: 3
    marks: 2
  position:
    ask: the distance from the nearest wall at which a Pitot tube reads the mean velocity
    answer: y in mm
    possible: 0 < y < D / 2
    decimals: 1
    marks: 2
mistakes:
  averaged-along-a-line:
    c: 2.5
    say: That averages along a radius. The rings near the wall hold more area, which raises the mean defect to $3.75\,u_*$.
  laminar-mean:
    V: umax / 2
    say: The mean is half the peak only in laminar flow. A turbulent profile is much flatter.
  measured-from-axis:
    y: (1 - eta_m) * D / 2
    say: That is the distance from the axis. In this law $y$ is measured from the wall.
  laminar-position:
    eta_m: 1 - 1 / sqrt(2)
    say: The mean occurs at $r = R/\sqrt{2}$ only for the parabolic profile of laminar flow.
examples:
  velocity-defect-mean:
    given:
      D: 400 mm
      umax: 2 m/s
      u_star: 0.09 m/s
    expect:
      c: 3.75000
      eta_m: 0.223130
  by-quadrature:
    given:
      D: 500 mm
      umax: 2.4 m/s
      u_star: 0.11 m/s
    expect:
      V: 1.98750 m/s
      y: 55.7825 mm
