title: Turbulent stress near the wall of a water main
topic: mixing-length
difficulty: easy
marks: 1
apart_from: [mixing-length-near-wall-trends]
given:
  D: 300 to 600 step 50 mm
  y: 10 to 30 step 2 mm
  S: 6 to 24 step 1 1/s
  kappa: 0.4
  rho: 1000 kg/m^3
let:
  r:
    is: D / 2 - y
    in: mm
    print: 0 decimals
  y_wall:
    is: D / 2 - r
    symbol: y
    in: mm
    why: Distance from the wall
  l:
    is: kappa * y_wall
    in: mm
    why: Mixing length
  tau_t:
    is: rho * l^2 * S^2
    why: Prandtl's formula, with $S$ for the gradient $du/dy$
require:
  - 2 [Pa] < tau_t < 30 [Pa]
text: |
  Water of density << rho >> is in turbulent flow in a pipe of diameter << D >>. At << r >> from the axis, the gradient of
  the time-averaged velocity has the magnitude << S >>. Use Prandtl's near-wall mixing length, with the von Kármán constant
  $\kappa = << kappa >>$.
ask: the magnitude of the turbulent shear stress at this point
answer: tau_t in Pa
decimals: 2
mistakes:
  measured-from-axis:
    y_wall: r
    say: The wall limits the size of the eddies, so $l = \kappa y$ takes the distance from the wall.
  gradient-not-squared:
    tau_t: rho * l^2 * S * 1 [1/s]
    say: Both $u'$ and $v'$ scale with $l\,du/dy$, so the gradient is squared.
  length-not-squared:
    tau_t: rho * l * S^2 * 1 [m]
    say: Both $u'$ and $v'$ scale with $l\,du/dy$, so the mixing length is squared.
  kappa-omitted:
    l: y_wall
    say: The mixing length is only the fraction $\kappa$ of the distance from the wall.
examples:
  through-the-shear-velocity:
    given:
      D: 400 mm
      r: 180 mm
      S: 12 1/s
    expect:
      tau_t: 9.21600 Pa
