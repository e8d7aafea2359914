title: Shear velocity in a rising main
topic: wall-shear
difficulty: medium
marks: 2
given:
  D: 100 to 250 step 25 mm
  L: 80 to 200 step 10 m
  dz: 4 to 12 step 0.5 m
  p1: 280 to 400 step 5 kPa
  p2: 150 to 260 step 5 kPa
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  hf:
    is: (p1 - p2) / (rho * g) - dz
    why: The friction loss is the fall in piezometric head
  tau0:
    is: rho * g * hf * D / (4 * L)
    why: Force balance along the pipe, which holds in turbulent flow too
  u_star:
    is: sqrt(tau0 / rho)
    why: Definition of the shear velocity
require:
  - hf > 2 [m]
  - 0.07 [m/s] < u_star < 0.17 [m/s]
text: |
  Water (density << rho >>) is in fully developed flow up a straight main of diameter << D >>. Over a
  length of << L >> the main rises by << dz >> and the gauge pressure falls from << p1 >> to << p2 >>.
  Take $g = << g >>$.
figure:
  file: shear-velocity-in-a-rising-main.svg
  alt: Water flows up a main that rises << dz >> in a length of << L >>. The lower gauge reads << p1 >> and the upper << p2 >>.
ask: the shear velocity
answer: u_star in m/s
decimals: 4
mistakes:
  rise-ignored:
    hf: (p1 - p2) / (rho * g)
    say: Part of the pressure drop holds up the water. Only the fall in piezometric head is balanced by wall shear.
  diameter-for-radius:
    tau0: rho * g * hf * D / (2 * L)
    say: Area over perimeter is $D/4$ for a full pipe, not $D/2$.
  root-missed:
    u_star: tau0 / (rho * 1 [m/s])
    say: The ratio $\tau_0/\rho$ is a velocity squared. Take its square root.
examples:
  main-of-200-mm:
    given: {D: 200 mm, L: 150 m, dz: 8 m, p1: 340 kPa, p2: 220 kPa}
    expect: {u_star: 0.117644 m/s}
