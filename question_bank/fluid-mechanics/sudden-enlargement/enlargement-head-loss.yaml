title: Head lost at an abrupt step in a main
topic: sudden-enlargement
difficulty: easy
marks: 1
apart_from: [enlargement-pressure-and-power]
given:
  D1: 100 to 250 step 25 mm
  D2: 200 to 500 step 50 mm
  Q: 30 to 280 step 5 L/s
  g: 9.81 m/s^2
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Velocity before the step
  V2:
    is: Q / (pi * D2^2 / 4)
    why: Velocity after the step
  hL:
    is: (V1 - V2)^2 / (2 * g)
    why: Borda-Carnot loss, from the momentum and energy equations
require:
  - 1.4 <= D2 / D1 <= 2.5
  - 3 [m/s] < V1 < 7 [m/s]
text: |
  A pipe carrying << Q >> of water widens abruptly from a diameter of << D1 >> to << D2 >>.
  Take $g = << g >>$.
figure:
  file: enlargement-head-loss.svg
  alt: A pipe of diameter << D1 >> opens abruptly into one of << D2 >>, with eddies in the corners. The flow is << Q >>.
ask: the head lost at the enlargement
answer: hL in m
decimals: 3
mistakes:
  difference-of-squares:
    hL: (V1^2 - V2^2) / (2 * g)
    say: That is the fall in velocity head, part of which is recovered as pressure. Square the difference of the velocities.
  two-omitted:
    hL: (V1 - V2)^2 / g
    say: The denominator is $2g$, as in every velocity head.
  diameter-ratio:
    V2: V1 * D1 / D2
    say: Continuity scales the velocity with the area, that is, with the square of the diameter.
examples:
  enlargement-loss-150-300:
    given: {D1: 150 mm, D2: 300 mm, Q: 115 L/s}
    expect: {V1: 6.50767 m/s, V2: 1.62692 m/s, hL: 1.21416 m}
  enlargement-loss-200-400:
    given: {D1: 200 mm, D2: 400 mm, Q: 250 L/s}
    expect: {V1: 7.95775 m/s, V2: 1.98944 m/s, hL: 1.81553 m}
