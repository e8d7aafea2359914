title: How fast before a pipe stops being smooth
topic: smooth-rough-boundary
difficulty: hard
marks: 2
given:
  D: 40 to 120 step 10 mm
  k: 0.03 to 0.12 step 0.01 mm
  nu: one of 1.0e-6, 1.3e-6 m^2/s
let:
  delta_prime:
    is: k / 0.25
    in: mm
    why: The thinnest sublayer that still hides the roughness
  u_star:
    is: 11.6 * nu / delta_prime
    symbol: u_*
    why: Shear velocity at that limit
  V:
    is: (8 * u_star^2 / 0.316 * (D / nu)^0.25)^(4/7)
    why: Put the Blasius law into $u_*^2 = f V^2/8$, and solve for $V^{7/4}$
  Re:
    is: V * D / nu
    why: Within the range of the Blasius law
  f:
    is: 0.316 / Re^0.25
    why: Friction factor at the limit, marked on the chart
require:
  - 10000 < Re < 100000
text: |
  Water of kinematic viscosity $\nu = << nu >>$ flows in a pipe of diameter << D >> and roughness height $k = << k >>$. The wall counts
  as hydraulically smooth while $k/\delta' \le 0.25$, where $\delta' = 11.6\,\nu/u_*$ is the sublayer thickness and $u_*$ the shear
  velocity. While it is smooth, take the Darcy friction factor as $f = 0.316/\mathrm{Re}^{0.25}$.
ask: the greatest mean velocity at which the wall is hydraulically smooth
answer: V in m/s
decimals: 3
solution:
  figure:
    file: smooth-wall-limiting-velocity.svg
    alt: A Moody chart with a point on the smooth-pipe curve at a Reynolds number of << Re >> and a Darcy factor of << f >>.
mistakes:
  shear-velocity-reported:
    V: u_star
    say: That is the shear velocity. The mean velocity is $u_*\sqrt{8/f}$.
  ratio-inverted:
    delta_prime: 0.25 * k
    say: A smooth wall has its roughness buried in the sublayer, so $\delta'$ is at least $4k$.
  fanning-form:
    V: (2 * u_star^2 / 0.316 * (D / nu)^0.25)^(4/7)
    say: With the Darcy factor $u_*^2 = fV^2/8$. The divisor 2 goes with the Fanning coefficient.
examples:
  by-root-finding:
    given:
      D: 80 mm
      k: 0.06 mm
      nu: 1.0e-6 m^2/s
    expect:
      V: 0.996938 m/s
