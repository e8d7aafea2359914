title: Velocity at a point in a laminar pipe flow
topic: laminar-pipe-profile
difficulty: easy
marks: 1
given:
  Q: 2 to 14 step 0.5 L/s
  D: 60 to 140 step 10 mm
  r: 10 to 55 step 5 mm
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  umax:
    is: 2 * V
    why: In a pipe the laminar peak is twice the mean
  u:
    is: umax * (1 - (2 * r / D)^2)
    why: Parabolic profile
require:
  - 0.3 < 2 * r / D < 0.85
  - 0.4 [m/s] < V < 2 [m/s]
text: |
  Glycerine flows at << Q >> through a pipe of diameter << D >>. The flow is laminar and fully developed.
figure:
  file: local-velocity-from-discharge.svg
  alt: A velocity profile in a pipe of diameter << D >>, with the unknown velocity marked << r >> from the axis.
ask: the velocity at a distance of << r >> from the axis
answer: u in m/s
decimals: 3
mistakes:
  plates-ratio:
    umax: 1.5 * V
    say: The factor 1.5 belongs to flow between plates. In a pipe the peak is twice the mean.
  linear-profile:
    u: umax * (1 - 2 * r / D)
    say: The profile is a parabola, so the ratio $r/R$ is squared.
  diameter-for-radius:
    u: umax * (1 - (r / D)^2)
    say: Divide $r$ by the radius of the pipe, so that the velocity is zero at the wall.
examples:
  thirty-mm-from-the-axis:
    given: {Q: 8 L/s, D: 100 mm, r: 30 mm}
    expect: {u: 1.30380 m/s}
