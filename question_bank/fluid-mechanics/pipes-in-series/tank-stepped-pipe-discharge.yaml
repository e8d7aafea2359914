title: A tank draining through a stepped pipe
topic: pipes-in-series
difficulty: hard
marks: 2
apart_from: [stepped-pipe-grade-lines]
given:
  H: 4 to 10 step 0.5 m
  L1: 10 to 30 step 1 m
  L2: 10 to 30 step 5 m
  D1: 100 to 200 step 25 mm
  D2: 200 to 400 step 50 mm
  f: 0.02 to 0.04 step 0.002
  g: 9.81 m/s^2
let:
  m:
    is: (D1 / D2)^2
    why: Area ratio, so that $V_2 = m V_1$
  K1:
    is: 0.5 + f * L1 / D1
    why: Entry and friction in the first pipe, in multiples of $V_1^2/2g$
  Ke:
    is: (1 - m)^2
    why: The enlargement, in the same measure
  K2:
    is: (f * L2 / D2 + 1) * m^2
    why: Friction in the second pipe and the jet's velocity head, converted to the same measure
  V1:
    is: sqrt(2 * g * H / (K1 + Ke + K2))
    why: Energy equation from the tank's surface to the jet
  Q:
    is: pi * D1^2 / 4 * V1
    why: Discharge
  V2: m * V1
  hv: V1^2 / (2 * g)
require:
  - 1.5 <= D2 / D1 <= 2.4
  - V1 < 6 [m/s]
text: |
  A tank discharges to the atmosphere through a horizontal line whose axis is << H >> below the water surface. The first
  << L1 >> has a diameter of << D1 >>; the line then widens abruptly to << D2 >> for the last << L2 >>. Both pipes run full, with
  a Darcy friction factor of << f >>. Allow for the entry (loss coefficient 0.5), friction, the enlargement and the
  velocity head at the outlet. Take $g = << g >>$.
figure:
  file: tank-stepped-pipe-discharge.svg
  alt: A tank with its surface << H >> above a level line of two pipes, << L1 >> of << D1 >> and then << L2 >> of << D2 >>, which ends in a free jet.
ask: the discharge
answer: Q in L/s
decimals: 1
tolerance: 1 %
solution:
  figure:
    file: tank-stepped-pipe-discharge-grades.svg
    alt: Both grade lines fall steeply along the narrow pipe and gently along the wide one. At the step the total energy line drops and the hydraulic grade line rises.
mistakes:
  enlargement-omitted:
    Ke: 0
    say: The abrupt step loses $(V_1 - V_2)^2/2g$.
  one-velocity:
    K2: f * L2 / D2 + 1
    say: The second pipe's friction and the jet go with $V_2$, which is much less than $V_1$.
  entry-omitted:
    K1: f * L1 / D1
    say: The entry loses half of the first pipe's velocity head.
  wrong-area:
    Q: pi * D2^2 / 4 * V1
    say: $V_1$ is the velocity in the narrow pipe, so it goes with the narrow pipe's area.
examples:
  tank-stepped-pipe-discharge:
    given: {H: 8 m, L1: 25 m, L2: 15 m, D1: 150 mm, D2: 300 mm, f: 0.04}
    expect: {V1: 4.45270 m/s, V2: 1.11317 m/s, Q: 0.0786857 m^3/s}
