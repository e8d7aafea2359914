title: A power-law profile in a water main
topic: energy-correction-factor
difficulty: hard
given:
  n: 6 to 10 step 1
  umax: 1.5 to 4 step 0.1 m/s
  D: 150 to 400 step 25 mm
variables:
  s: 1
let:
  m:
    is: integral(s^(1/n) * 2 * (1 - s), s, 0, 1)
    why: The ratio $V/u_{\max}$. With $s = y/R$, a ring takes up the share $2(1 - s)\,ds$ of the area
  Q:
    is: m * umax * pi * D^2 / 4
    why: Mean velocity times area
  alpha:
    is: integral(s^(3/n) * 2 * (1 - s), s, 0, 1) / m^3
    why: The mean of $u^3$ over the area, divided by $V^3$
  beta: integral(s^(2/n) * 2 * (1 - s), s, 0, 1) / m^2
text: |
  Turbulent flow in a pipe of diameter << D >> has the profile $u = u_{\max} (y/R)^{1/<< n >>}$, where $y$ is
  the distance from the wall, $R$ is the radius and $u_{\max} = << umax >>$.
figure:
  file: power-law-profile-energy-factor.svg
  alt: A blunt turbulent profile in a pipe of diameter << D >>, with a centreline velocity of << umax >>.
parts:
  discharge:
    ask: the discharge
    answer: Q in L/s
    decimals: 1
    marks: 2
  factor:
    ask: the kinetic energy correction factor
    answer: alpha
    decimals: 3
    tolerance: 0.003
    marks: 2
mistakes:
  strips-for-rings:
    m: n / (n + 1)
    alpha: (n + 1)^3 / (n^2 * (n + 3))
    say: Averaging over $dy$ alone treats the pipe as a flat channel. Weight each layer by its ring, $2\pi (R - y)\,dy$.
  laminar-values:
    m: 1/2
    alpha: 2
    say: A mean of half the peak, and a factor of 2, belong to the laminar parabola. This profile is much flatter.
  momentum-factor:
    alpha: integral(s^(2/n) * 2 * (1 - s), s, 0, 1) / m^2
    say: Squares give the momentum factor. Kinetic energy flux goes with the cube of the velocity.
  divided-by-the-peak:
    alpha: integral(s^(3/n) * 2 * (1 - s), s, 0, 1)
    say: Divide by the cube of the mean velocity, not of the peak. The factor can never be less than 1.
examples:
  seventh-power-pipe-correction-factors:
    given: {n: 7, umax: 2.5 m/s, D: 300 mm}
    expect: {m: 0.816667, beta: 1.02041, alpha: 1.05838, Q: 144.317 L/s}
