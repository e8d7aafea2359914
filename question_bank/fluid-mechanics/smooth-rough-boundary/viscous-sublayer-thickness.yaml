title: The viscous sublayer in a water main
topic: smooth-rough-boundary
difficulty: easy
marks: 1
given:
  V: 0.6 to 2.5 step 0.1 m/s
  f: 0.016 to 0.026 step 0.001
  nu: one of 0.8e-6, 1.0e-6, 1.3e-6 m^2/s
let:
  u_star:
    is: V * sqrt(f / 8)
    symbol: u_*
    why: Shear velocity
  delta_prime:
    is: 11.6 * nu / u_star
    why: Thickness of the sublayer
text: |
  Water of kinematic viscosity $\nu = << nu >>$ is in turbulent flow through a pipe at a mean velocity of << V >>. The Darcy
  friction factor is << f >>. The viscous sublayer ends at the distance $y$ from the wall where $y u_*/\nu = 11.6$,
  $u_*$ being the shear velocity.
ask: the thickness of the viscous sublayer
answer: delta_prime in mm
decimals: 4
mistakes:
  mean-velocity:
    u_star: V
    say: The sublayer scales with the shear velocity, which is only about a twentieth of the mean velocity.
  fanning-form:
    u_star: V * sqrt(f / 2)
    say: $V\sqrt{C_f/2}$ takes the Fanning coefficient. With the Darcy factor, $u_* = V\sqrt{f/8}$.
  root-missed:
    u_star: V * f / 8
    say: It is $u_*^2/V^2$ that equals $f/8$. Take the square root.
examples:
  through-the-head-loss:
    given:
      V: 1.5 m/s
      f: 0.02
      nu: 1.0e-6 m^2/s
    expect:
      delta_prime: 0.154667 mm
