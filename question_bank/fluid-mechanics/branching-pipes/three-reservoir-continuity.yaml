title: Directions of flow at a three-way junction
topic: branching-pipes
difficulty: easy
marks: 1
given:
  zA: 120 to 220 step 5 m
  zB: 120 to 220 step 5 m
  zC: 120 to 220 step 5 m
  HJ: 131 to 209 step 2 m
let:
  sA:
    is: sign(zA - HJ)
    why: Water runs towards the lower head. The sign is $+1$ for flow towards J and $-1$ for flow away from it
  sB:
    is: sign(zB - HJ)
    why: Likewise for B
  sC:
    is: sign(zC - HJ)
    why: Likewise for C
require:
  - min(zA, zB, zC) < HJ < max(zA, zB, zC)
  - min(abs(zA - HJ), abs(zB - HJ), abs(zC - HJ)) > 3 [m]
  - min(abs(zA - zB), abs(zB - zC), abs(zA - zC)) >= 10 [m]
text: |
  Reservoirs A, B and C have their surfaces at << zA >>, << zB >> and << zC >> above a datum. Each is joined by one pipe to a
  junction J, where the piezometric head is << HJ >>. The magnitudes of the steady discharges in the pipes are $Q_A$, $Q_B$ and $Q_C$.
  Neglect velocity heads.
figure:
  file: three-reservoir-continuity.svg
  alt: Reservoirs A at << zA >>, B at << zB >> and C at << zC >> are each joined by a pipe to junction J.
ask: Which relation holds?
options:
  a-alone:
    text: $Q_A = Q_B + Q_C$
    correct: sB * sC > 0
    why: This needs the levels of B and C to lie on one side of the junction's head, and that of A on the other.
  b-alone:
    text: $Q_B = Q_A + Q_C$
    correct: sA * sC > 0
    why: This needs the levels of A and C to lie on one side of the junction's head, and that of B on the other.
  c-alone:
    text: $Q_C = Q_A + Q_B$
    correct: sA * sB > 0
    why: This needs the levels of A and B to lie on one side of the junction's head, and that of C on the other.
  all-equal:
    text: $Q_A = Q_B = Q_C$
    why: Two of the flows must add up to the third, so three equal flows cannot balance at the junction.
examples:
  three-reservoir-directions:
    given: {zA: 200 m, zB: 180 m, zC: 140 m, HJ: 160 m}
    expect: {sA: 1.00000, sB: 1.00000, sC: -1.00000}
