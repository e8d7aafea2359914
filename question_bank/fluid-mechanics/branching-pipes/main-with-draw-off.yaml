title: A draw-off from a gravity main
topic: branching-pipes
difficulty: hard
marks: 2
given:
  H: 15 to 45 step 1 m
  L1: 1.5 to 4 step 0.5 km
  L2: 1.5 to 4 step 0.5 km
  D: 400 to 800 step 50 mm
  f: 0.018 to 0.028 step 0.002
  q: 60 to 300 step 10 L/s
  g: 9.81 m/s^2
let:
  r1:
    is: 8 * f * L1 / (pi^2 * g * D^5)
    why: Resistance of the length before J, so that its loss is $r_1 Q_1^2$
  r2:
    is: r1 * L2 / L1
    why: Resistance of the length after J
  Q2:
    solve: r1 * (Q2 + q)^2 + r2 * Q2^2 = H
    between: 0 to sqrt(H / r2)
    why: The first length carries $Q_2 + q$, and the two losses add up to the level difference. Take the positive root
  Q1: Q2 + q
  HJ: r2 * Q2^2
require:
  - r1 * q^2 < H
  - 0.3 < q / Q2 < 0.9
text: |
  A main of diameter << D >> joins two reservoirs whose levels differ by << H >>. At a point J, << L1 >> from the upper reservoir
  and << L2 >> from the lower, water is drawn off at << q >>. The Darcy friction factor is << f >>. Neglect minor losses and
  velocity heads, and take $g = << g >>$.
figure:
  file: main-with-draw-off.svg
  alt: A main of diameter << D >> joins two reservoirs << H >> apart in level. A draw-off of << q >> at J divides it into lengths of << L1 >> and << L2 >>.
ask: the discharge into the lower reservoir
answer: Q2 in L/s
decimals: 1
solution:
  figure:
    file: main-with-draw-off-grades.svg
    alt: The grade line falls from the upper surface to the lower, more steeply before the draw-off than after it.
mistakes:
  draw-off-subtracted:
    Q2: sqrt(H / (r1 + r2)) - q
    say: The draw-off raises the flow in the first length, so it cannot simply be taken from the undisturbed discharge.
  squares-added:
    Q2: sqrt((H - r1 * q^2) / (r1 + r2))
    say: The first length loses $r_1 (Q_2 + q)^2$, which is more than $r_1 (Q_2^2 + q^2)$.
  upstream-flow:
    Q2: Q2 + q
    say: That is the flow leaving the upper reservoir. Part of it is drawn off at J.
examples:
  midpoint-draw-off:
    given: {H: 30 m, L1: 3 km, L2: 3 km, D: 700 mm, f: 0.024, q: 150 L/s}
    expect: {Q2: 0.571639 m^3/s, Q1: 0.721639 m^3/s, HJ: 11.5667 m}
