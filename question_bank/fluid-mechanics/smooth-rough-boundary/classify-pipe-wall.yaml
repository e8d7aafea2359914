title: Classifying a pipe wall
topic: smooth-rough-boundary
difficulty: medium
marks: 2
apart_from: [smooth-wall-limiting-velocity]
given:
  tau0: 1 to 30 step 1 Pa
  k: one of 0.005, 0.01, 0.02, 0.15, 0.25, 0.4, 1.5, 2, 3 mm
  rho: 1000 kg/m^3
  nu: 1.0e-6 m^2/s
let:
  u_star:
    is: sqrt(tau0 / rho)
    symbol: u_*
    why: Shear velocity
  delta_prime:
    is: 11.6 * nu / u_star
    in: mm
    why: Thickness of the viscous sublayer
  ratio:
    is: k / delta_prime
    why: Compare the roughness with the sublayer
require:
  - ratio < 0.2 or 0.5 < ratio < 5 or ratio > 9
text: |
  Water (density << rho >>, kinematic viscosity $\nu = << nu >>$) in turbulent flow exerts a shear stress of << tau0 >> on a pipe
  wall of roughness height $k = << k >>$. The sublayer thickness is $\delta' = 11.6\,\nu/u_*$, where $u_*$ is the shear velocity,
  and the transitional range is $0.25 < k/\delta' < 6$. In this flow the friction factor depends on
options:
  smooth:
    text: the Reynolds number alone
    correct: ratio < 0.25
    why: That is so for a hydraulically smooth wall, with $k/\delta'$ below 0.25. Here the ratio is << ratio >>.
  transitional:
    text: both Reynolds number and relative roughness
    correct: 0.25 <= ratio <= 6
    why: That is so for a transitional wall, with $k/\delta'$ from 0.25 to 6. Here the ratio is << ratio >>.
  rough:
    text: the relative roughness alone
    correct: ratio > 6
    why: That is so for a fully rough wall, with $k/\delta'$ above 6. Here the ratio is << ratio >>.
  neither:
    text: neither Reynolds number nor relative roughness
    why: In every regime the friction factor depends on at least one of the two.
examples:
  through-the-roughness-reynolds-number:
    given:
      tau0: 10 Pa
      k: 0.25 mm
    expect:
      ratio: 2.15517
