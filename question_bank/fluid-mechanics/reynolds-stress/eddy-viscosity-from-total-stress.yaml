title: Eddy viscosity near a wall
topic: reynolds-stress
difficulty: easy
marks: 1
given:
  tau: 4 to 20 step 0.5 Pa
  S: 60 to 300 step 10 1/s
  mu: 0.004 to 0.012 step 0.001 Pa s
  rho: 820 to 880 step 10 kg/m^3
symbols:
  S: (d\bar{u}/dy)
let:
  eta:
    is: tau / S - mu
    in: Pa s
    why: Dynamic eddy viscosity, from $\tau = (\mu + \eta)\,d\bar{u}/dy$
  epsilon:
    is: eta / rho
    why: Kinematic eddy viscosity
require:
  - 3 < eta / mu < 15
text: |
  At a point near a wall in a turbulent flow of oil (density << rho >>, dynamic viscosity << mu >>), the gradient of the mean
  velocity is << S >> and the **total** shear stress, viscous plus turbulent, is << tau >>.
ask: the kinematic eddy viscosity at this point
answer: epsilon in mm^2/s
decimals: 1
mistakes:
  viscous-part-kept:
    eta: tau / S
    say: The total stress includes the viscous part. Subtract $\mu$ to leave the eddy viscosity.
  viscous-part-added:
    eta: tau / S + mu
    say: The molecular and eddy viscosities add up to $\tau/(d\bar{u}/dy)$, so $\mu$ is subtracted.
  molecular-viscosity:
    eta: mu
    say: That is the kinematic viscosity of the oil. The eddy viscosity is set by the flow.
examples:
  by-substitution:
    given:
      tau: 10 Pa
      S: 150 1/s
      mu: 0.008 Pa s
      rho: 850 kg/m^3
    expect:
      epsilon: 69.0196 mm^2/s
