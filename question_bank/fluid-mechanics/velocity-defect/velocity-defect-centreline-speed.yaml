title: Centreline velocity in a turbulent main
topic: velocity-defect
difficulty: easy
marks: 1
apart_from: [velocity-defect-statements, velocity-defect-pitot-position]
given:
  V: 0.8 to 3.5 step 0.1 m/s
  f: 0.016 to 0.04 step 0.002
let:
  u_star:
    is: V * sqrt(f / 8)
    symbol: u_*
    why: Shear velocity, from $\tau_0 = f \rho V^2/8$
  umax:
    is: V + 3.75 * u_star
    why: The defect law, averaged over the section
text: |
  Water flows through a main at a mean velocity $V = << V >>$, with a Darcy friction factor of << f >>. The flow is turbulent
  and fully developed, so that $(u_{\max} - V)/u_* = 3.75$, where $u_*$ is the shear velocity.
ask: the velocity on the axis
answer: umax in m/s
decimals: 3
mistakes:
  laminar-ratio:
    umax: 2 * V
    say: The peak is twice the mean only in laminar flow.
  fanning-form:
    u_star: V * sqrt(f / 2)
    say: $V\sqrt{C_f/2}$ takes the Fanning coefficient. With the Darcy factor, $u_* = V\sqrt{f/8}$.
  root-missed:
    u_star: V * f / 8
    say: It is $u_*^2/V^2$ that equals $f/8$. Take the square root.
examples:
  through-the-wall-stress:
    given:
      V: 2 m/s
      f: 0.024
    expect:
      u_star: 0.109545 m/s
      umax: 2.41079 m/s
