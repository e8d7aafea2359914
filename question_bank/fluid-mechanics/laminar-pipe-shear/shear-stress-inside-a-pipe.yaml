title: Shear stress at a point in an oil line
topic: laminar-pipe-shear
difficulty: easy
marks: 1
given:
  dp: 20 to 90 step 5 kPa
  L: 10 to 40 step 5 m
  D: 60 to 120 step 10 mm
  y: 8 to 24 step 2 mm
let:
  G:
    is: dp / L
    why: Fall in pressure per unit length
    in: Pa/m
  r:
    is: D / 2 - y
    why: Distance of P from the axis
  tau:
    is: G * r / 2
    why: The pressure force on a core of radius $r$ balances the shear on its surface
require:
  - 0.15 < 2 * y / D < 0.45
  - 10 [Pa] < tau < 100 [Pa]
text: |
  A heavy oil is in fully developed laminar flow through a horizontal pipe of diameter << D >>. The
  pressure falls by << dp >> over a length of << L >>. Point P is << y >> from the wall.
figure:
  file: shear-stress-inside-a-pipe.svg
  alt: A parabolic velocity profile in a pipe of diameter << D >>. Point P lies between the axis and the wall.
ask: the magnitude of the shear stress at P
answer: tau in Pa
decimals: 1
mistakes:
  wall-distance-as-radius:
    r: y
    say: The stress grows with distance from the axis. P is at $r = R - y$.
  half-dropped:
    tau: G * r
    say: The balance is $\Delta p\,\pi r^2 = \tau\,2\pi r L$, which leaves a factor of one half.
  parabolic-stress:
    tau: (G * D / 4) * (2 * r / D)^2
    say: It is the velocity that is parabolic. The stress is linear in $r$.
examples:
  twelve-mm-from-the-wall:
    given: {dp: 50 kPa, L: 20 m, D: 80 mm, y: 12 mm}
    expect: {tau: 35.0000 Pa}
