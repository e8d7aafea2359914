title: Wall stress from one velocity reading
topic: laminar-pipe-shear
difficulty: medium
marks: 2
given:
  D: 60 to 150 step 10 mm
  r: 15 to 55 step 5 mm
  u: 0.5 to 1.8 step 0.1 m/s
  mu: 0.2 to 0.9 step 0.05 Pa s
let:
  R:
    is: D / 2
    why: Radius of the pipe
  umax:
    is: u / (1 - (r / R)^2)
    why: Centreline velocity of the parabola through the reading
  tau0:
    is: 2 * mu * umax / R
    why: Newton's law of viscosity, with the slope of the parabola at the wall, $2 u_{\max}/R$
require:
  - 0.35 < r / R < 0.8
  - 1000 [kg/m^3] * (umax / 2) * D / mu < 1800
text: |
  Oil of viscosity << mu >> is in fully developed laminar flow through a pipe of diameter << D >>. A probe
  << r >> from the axis records a velocity of << u >>.
figure:
  file: wall-stress-from-a-probe-reading.svg
  alt: A parabolic profile in a pipe of diameter << D >>. At << r >> from the axis the velocity is << u >>.
ask: the shear stress at the wall
answer: tau0 in Pa
decimals: 2
mistakes:
  reading-as-peak:
    umax: u
    say: The probe is off the axis, so the centreline velocity is higher than its reading.
  straight-line-to-the-wall:
    tau0: mu * u / (R - r)
    say: The profile is curved, and steeper at the wall than the straight line from the wall to the probe.
  peak-as-mean:
    tau0: 8 * mu * umax / D
    say: In $\tau_0 = 8 \mu V/D$ the velocity is the mean, which is half the centreline velocity.
examples:
  probe-at-30-mm:
    given: {D: 100 mm, r: 30 mm, u: 1.2 m/s, mu: 0.5 Pa s}
    expect: {tau0: 37.5000 Pa}
