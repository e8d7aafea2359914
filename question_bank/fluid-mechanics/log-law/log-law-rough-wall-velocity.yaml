title: Velocity over a rough lining
topic: log-law
difficulty: easy
marks: 1
given:
  u_star: 0.08 to 0.2 step 0.01 m/s
  k: 1.5 to 5 step 0.5 mm
  y: 40 to 200 step 10 mm
symbols:
  u_star: u_*
let:
  B:
    is: 2.5 * ln(30)
    why: Putting $y_0 = k/30$ gives $u/u_* = 2.5 \ln(y/k) + B$, with this constant
  u:
    is: u_star * (2.5 * ln(y / k) + B)
    why: Velocity at the given height
text: |
  The lining of a water tunnel is fully rough, with an equivalent sand roughness of << k >>. The shear velocity is
  $u_* = << u_star >>$. The profile is $u/u_* = 2.5 \ln(y/y_0)$, where $y_0$ is one thirtieth of the roughness height.
ask: the time-averaged velocity at $y = << y >>$ from the lining
answer: u in m/s
decimals: 2
mistakes:
  roughness-for-y0:
    B: 0
    say: The profile extrapolates to zero at $k/30$, not at $k$.
  smooth-constant:
    B: 5.5
    say: The constant 5.5 goes with $y u_*/\nu$ on a smooth wall. With $y/k$ it is 8.5.
  common-logarithm:
    u: 2.5 * u_star * log10(30 * y / k)
    say: The factor 2.5 goes with the natural logarithm. With $\log_{10}$ it is 5.75.
examples:
  rough-wall-log-law-constant:
    given:
      u_star: 0.1 m/s
      k: 2 mm
      y: 100 mm
    expect:
      B: 8.50299
  gradient-integrated:
    given:
      u_star: 0.12 m/s
      k: 3 mm
      y: 80 mm
    expect:
      u: 2.00538 m/s
