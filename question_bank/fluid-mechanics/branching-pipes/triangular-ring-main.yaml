title: Flow round a triangular ring main
topic: branching-pipes
difficulty: hard
marks: 2
given:
  qB: 20 to 90 step 5 L/s
  qC: 20 to 120 step 5 L/s
  r1: 200 to 2000 step 100 s^2/m^5
  r2: 1000 to 5000 step 250 s^2/m^5
  r3: 200 to 3000 step 100 s^2/m^5
let:
  Q:
    is: qB + qC
    why: The supply at A meets both demands
  Q1:
    solve: r1 * Q1^2 + r2 * (Q1 - qB) * abs(Q1 - qB) = r3 * (Q - Q1)^2
    between: 0 to Q
    why: If AB carries $Q_1$, then BC carries $Q_1 - q_B$ and AC carries $Q - Q_1$. Both routes from A to C lose the same head
require:
  - abs(Q1 - qB) > 0.12 * Q
text: |
  Water enters the triangular ring main ABC only at A. It is drawn off at << qB >> from B and at << qC >> from C. The head lost
  in each pipe is $r Q^2$, where $r$ is << r1 >> for AB, << r2 >> for BC and << r3 >> for AC.
figure:
  file: triangular-ring-main.svg
  alt: A triangle of pipes fed at A, with << qB >> leaving B and << qC >> leaving C. The values of r are << r1 >> for AB, << r2 >> for BC and << r3 >> for CA.
ask: the discharge in pipe AB
answer: Q1 in L/s
possible: 0 < Q1 < qB + qC
decimals: 1
mistakes:
  cross-pipe-idle:
    Q1: qB
    say: The heads at B and C would then differ, and drive a flow along BC.
  cross-pipe-free:
    Q1: Q / (1 + sqrt(r1 / r3))
    say: AB and AC are not simply in parallel, because BC loses head between their ends.
  linear-loss:
    Q1: (r2 * qB + r3 * Q) / (r1 + r2 + r3)
    say: The losses vary as $Q^2$, so the loop is not solved like an electrical circuit.
examples:
  cross-flow-towards-c:
    given: {qB: 30 L/s, qC: 90 L/s, r1: 600 s^2/m^5, r2: 2000 s^2/m^5, r3: 1200 s^2/m^5}
    expect: {Q1: 61.0667 L/s}
  cross-flow-towards-b:
    given: {qB: 90 L/s, qC: 20 L/s, r1: 600 s^2/m^5, r2: 2000 s^2/m^5, r3: 1200 s^2/m^5}
    expect: {Q1: 69.1609 L/s}
