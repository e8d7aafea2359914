title: Pressure drop from a given profile
topic: hagen-poiseuille
difficulty: medium
marks: 1
apart_from:
  - pipe-peak-to-mean-velocity
  - local-velocity-from-discharge
  - probe-position-for-mean-velocity
given:
  u0: 0.6 to 3 step 0.1 m/s
  D: 20 to 60 step 5 mm
  L: 5 to 30 step 1 m
  mu: 0.08 to 0.4 step 0.02 Pa s
variables:
  r: m
let:
  u:
    is: u0 * (1 - 4 * r^2 / D^2)
    why: The given profile
  tau0:
    is: -mu * at(diff(u, r), r, D / 2)
    why: Shear stress at the wall, from the slope of the profile
  dp:
    is: 4 * tau0 * L / D
    why: The pressure force on the section balances the shear force on the wall
  coefficient: dp * D^2 / (mu * u0 * L)
require:
  - 10 [kPa] < dp < 500 [kPa]
text: |
  Oil of viscosity << mu >> flows through a horizontal pipe of diameter $D = << D >>$. The velocity at
  radius $r$ is $u = u_0 (1 - 4r^2/D^2)$, where $u_0 = << u0 >>$.
ask: the pressure drop over a length of << L >>
answer: dp in kPa
decimals: 1
mistakes:
  peak-as-mean:
    dp: 32 * mu * u0 * L / D^2
    say: The constant 32 goes with the mean velocity. Here $u_0$ is the centreline velocity, twice the mean.
  linear-profile:
    tau0: mu * u0 / (D/2)
    say: The slope of a parabola at the wall is twice that of the straight line from the wall to its peak.
  plates-ratio:
    dp: 32 * mu * (u0 / 1.5) * L / D^2
    say: The mean is two thirds of the peak between plates. In a pipe it is one half.
examples:
  laminar-pipe-drop-from-centreline-velocity:
    given: {u0: 2 m/s, D: 40 mm, L: 12 m, mu: 0.2 Pa s}
    expect: {coefficient: 16.0000, dp: 48.0000 kPa}
