title: Momentum factor behind a jet pump's nozzle
topic: momentum-correction-factor
difficulty: medium
marks: 2
given:
  D: 100 to 200 step 10 mm
  d: 40 to 90 step 5 mm
  u1: 8 to 18 step 1 m/s
  u2: 1.5 to 4 step 0.5 m/s
let:
  m:
    is: (d / D)^2
    why: Share of the area that the core takes up
  V:
    is: m * u1 + (1 - m) * u2
    why: Mean velocity, weighted by area
  beta:
    is: (m * u1^2 + (1 - m) * u2^2) / V^2
    why: The mean of $u^2$ over the area, divided by $V^2$
require:
  - 0.3 < d / D < 0.6
  - beta > 1.2
text: |
  At the start of the mixing tube of a jet pump, of diameter << D >>, a central core of diameter << d >>
  moves at a uniform << u1 >>. The water in the annulus around it moves the same way at a uniform << u2 >>.
ask: the momentum correction factor at this section
answer: beta
possible: beta > 1
decimals: 2
mistakes:
  weighted-by-diameter:
    m: d / D
    say: Weight the velocities by area. The core's share is the square of the ratio of diameters.
  energy-factor:
    beta: (m * u1^3 + (1 - m) * u2^3) / V^3
    say: Cubes give the kinetic energy factor. Momentum flux goes with the square of the velocity.
  divided-by-the-peak:
    beta: (m * u1^2 + (1 - m) * u2^2) / u1^2
    say: Divide by the square of the mean velocity. The factor can never be less than 1.
examples:
  sixty-mm-core:
    given: {D: 150 mm, d: 60 mm, u1: 12 m/s, u2: 2.5 m/s}
    expect: {beta: 1.75058}
