title: Finding a reservoir's level from one metered flow
topic: branching-pipes
difficulty: hard
marks: 2
given:
  zA: 50 to 70 step 1 m
  zB: 36 to 60 step 1 m
  QA: 120 to 220 step 10 L/s
  LA: 800 to 1600 step 100 m
  LB: 600 to 1200 step 100 m
  LC: 800 to 2000 step 100 m
  DA: one of 300, 350 mm
  DB: one of 200, 250 mm
  DC: one of 200, 250 mm
  f: 0.018 to 0.026 step 0.002
  g: 9.81 m/s^2
let:
  HJ:
    is: zA - 8 * f * LA * QA^2 / (pi^2 * g * DA^5)
    why: Head at the junction, from the loss in AJ
  QB:
    is: sqrt((HJ - zB) * pi^2 * g * DB^5 / (8 * f * LB))
    why: This head is above the level of B, so water flows into B
  QC:
    is: QA - QB
    why: Continuity at the junction
  dz:
    is: 8 * f * LC * QC^2 / (pi^2 * g * DC^5)
    why: Loss in JC
  zC:
    is: HJ - dz
    why: Level of C
require:
  - HJ - zB > 5 [m]
  - 0.2 < QB / QA < 0.5
  - dz < 25 [m]
  - 20 [m] < zC < zB - 4 [m]
text: |
  Reservoirs A, B and C are each joined by one pipe to a junction J. The surfaces of A and B are << zA >> and << zB >> above a
  datum, and a meter shows << QA >> leaving A. The Darcy friction factor of every pipe is << f >>. Neglect minor losses and
  velocity heads, and take $g = << g >>$.

  | Pipe | Length | Diameter |
  |---|---|---|
  | AJ | << LA >> | << DA >> |
  | BJ | << LB >> | << DB >> |
  | CJ | << LC >> | << DC >> |
figure:
  file: third-reservoir-level.svg
  alt: Reservoirs A at << zA >>, B at << zB >> and C at an unknown level are joined to junction J. A flow of << QA >> runs from A towards J.
ask: the height of the surface of C above the datum
answer: zC in m
possible: zC > 0
decimals: 1
tolerance: 1 m
mistakes:
  middle-feeds:
    QC: QA + QB
    say: The head at J is above the level of B, so B takes water from the junction instead of adding to it.
  middle-ignored:
    QC: QA
    say: Part of the metered flow goes to B, and only the rest to C.
  first-loss-forgotten:
    zC: zA - dz
    say: The loss in JC is measured from the head at the junction, not from the level of A.
examples:
  metered-at-150:
    given: {zA: 60 m, zB: 38 m, QA: 150 L/s, LA: 1000 m, LB: 800 m, LC: 1200 m, DA: 300 mm, DB: 200 mm, DC: 250 mm, f: 0.02}
    expect: {zC: 20.2472 m}
