title: Viscosity from a measured friction coefficient
topic: laminar-friction-factor
difficulty: medium
marks: 1
given:
  Cf: 0.01 to 0.04 step 0.002
  V: 0.6 to 2 step 0.1 m/s
  D: 25 to 80 step 5 mm
variables:
  s: 1
let:
  Re:
    is: 16 / Cf
    why: In laminar flow the Fanning coefficient is $16/\mathrm{Re}$
  nu:
    is: V * D / Re
    why: Definition of the Reynolds number
  shape: (1 - s^2) / integral((1 - s^2) * 2 * s, s, 0, 1)
  fanning_Re: -4 * at(diff(shape, s), s, 1)
  darcy_Re: 4 * fanning_Re
text: |
  Oil is in fully developed laminar flow at a mean velocity of << V >> in a tube of diameter << D >>. The
  Fanning friction coefficient, $C_f = 2\tau_0/(\rho V^2)$, is measured as << Cf >>.
ask: the kinematic viscosity of the oil
answer: nu in mm^2/s
decimals: 1
require:
  - nu > 15 [mm^2/s]
mistakes:
  darcy-constant:
    Re: 64 / Cf
    say: The constant 64 belongs to the Darcy factor. For the Fanning coefficient it is 16.
  radius-for-diameter:
    nu: V * (D/2) / Re
    say: The Reynolds number in $16/\mathrm{Re}$ is based on the diameter.
  centreline-velocity:
    nu: 2 * V * D / Re
    say: The Reynolds number is based on the mean velocity, not the centreline velocity.
examples:
  laminar-friction-factor-constants:
    given: {Cf: 0.02, V: 1.2 m/s, D: 50 mm}
    expect: {darcy_Re: 64.0000, fanning_Re: 16.0000, nu: 75.0000 mm^2/s}
