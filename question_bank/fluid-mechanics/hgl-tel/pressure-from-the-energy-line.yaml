title: Pressure at a high point of a main
topic: hgl-tel
difficulty: easy
marks: 1
given:
  TEL_A: 24 to 34 step 0.5 m
  z_A: 4 to 10 step 1 m
  z_B: 12 to 22 step 0.5 m
  L: 200 to 500 step 50 m
  n: 50 to 120 step 10
  V: 2 to 3.2 step 0.1 m/s
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  TEL_B:
    is: TEL_A - L / n
    why: The energy line falls by the friction loss
  HGL_B:
    is: TEL_B - V^2 / (2 * g)
    why: The hydraulic grade line lies one velocity head lower
  p_B:
    is: rho * g * (HGL_B - z_B)
    why: The pressure head is the height of the hydraulic grade line above the pipe
  HGL_A: TEL_A - V^2 / (2 * g)
require:
  - 2.5 [m] < HGL_B - z_B < 9 [m]
text: |
  Water (density << rho >>) flows at << V >> along a uniform main that climbs from elevation << z_A >>
  at A to << z_B >> at B. At A the total energy line is at elevation << TEL_A >>. It falls by 1 m in
  every << n >> m of pipe, and B is << L >> of pipe downstream of A. Take $g = << g >>$.
ask: the gauge pressure at B
answer: p_B in kPa
decimals: 1
mistakes:
  velocity-head-kept:
    HGL_B: TEL_B
    say: The energy line includes the velocity head. Take it off to reach the hydraulic grade line.
  velocity-head-added:
    HGL_B: TEL_B + V^2 / (2 * g)
    say: The hydraulic grade line lies below the energy line, never above it.
  elevation-ignored:
    p_B: rho * g * HGL_B
    say: The hydraulic grade line is $z + p/(\rho g)$. Subtract the elevation of the pipe.
  friction-ignored:
    TEL_B: TEL_A
    say: The energy line falls between A and B by the friction loss.
solution:
  figure:
    file: pressure-from-the-energy-line-solution.svg
    alt: >-
      Grade lines to scale over a pipe that climbs from << z_A >> to << z_B >>. The TEL falls from << TEL_A >> to
      << TEL_B >>. The HGL runs just below it and reaches << HGL_B >> at B.
examples:
  main-of-300-m:
    given: {TEL_A: 30 m, z_A: 6 m, z_B: 20 m, L: 300 m, n: 80, V: 2.5 m/s}
    expect: {p_B: 58.1875 kPa}
