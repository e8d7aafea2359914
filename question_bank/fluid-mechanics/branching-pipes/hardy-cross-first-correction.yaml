title: One Hardy Cross correction
topic: branching-pipes
difficulty: medium
marks: 2
given:
  Q1: 40 to 90 step 5 L/s
  Q2: 10 to 40 step 5 L/s
  Q3: 10 to 40 step 5 L/s
  Q4: 30 to 80 step 5 L/s
  r1: 200 to 1200 step 100 s^2/m^5
  r2: 500 to 3000 step 250 s^2/m^5
  r3: 500 to 3000 step 250 s^2/m^5
  r4: 200 to 1200 step 100 s^2/m^5
let:
  h:
    is: r1 * Q1^2 + r2 * Q2^2 - r3 * Q3^2 - r4 * Q4^2
    why: Net loss round the loop, counting clockwise flows as positive
  S:
    is: 2 * (r1 * Q1 + r2 * Q2 + r3 * Q3 + r4 * Q4)
    why: Rate at which that net loss grows with a clockwise flow; every pipe adds to it
  dQ:
    is: -h / S
    why: Clockwise correction
    symbol: \Delta Q
  Q:
    is: Q1 + dQ
    why: The trial flow in AB is clockwise, so the correction is added to it
    symbol: Q_{AB}
require:
  - Q1 > Q2
  - Q4 > Q3
  - 0.1 * Q1 < abs(dQ) < 0.35 * Q1
text: |
  In the loop ABCD the head lost in each pipe is $r Q^2$. The trial flows below satisfy continuity at every node.

  | Pipe | $r$ | Trial flow |
  |---|---|---|
  | AB | << r1 >> | << Q1 >> from A to B |
  | BC | << r2 >> | << Q2 >> from B to C |
  | DC | << r3 >> | << Q3 >> from D to C |
  | AD | << r4 >> | << Q4 >> from A to D |
figure:
  file: hardy-cross-first-correction.svg
  alt: A loop with A, B, C and D in clockwise order, fed at A and drawn from at the other nodes. Trial flows are << Q1 >> from A to B, << Q2 >> from B to C, << Q3 >> from D to C and << Q4 >> from A to D.
ask: the flow in AB after one Hardy Cross correction
answer: Q in L/s
decimals: 1
tolerance: 1 %
mistakes:
  sign-reversed:
    dQ: h / S
    say: The correction opposes the net loss. If the clockwise losses are the larger, the clockwise flows must fall.
  two-omitted:
    S: S / 2
    say: The derivative of $r Q^2$ is $2 r Q$, so the denominator carries a factor 2.
  directions-ignored:
    h: r1 * Q1^2 + r2 * Q2^2 + r3 * Q3^2 + r4 * Q4^2
    say: Losses in the pipes whose flow is anticlockwise count as negative.
examples:
  one-newton-step:
    given: {Q1: 70 L/s, Q2: 30 L/s, Q3: 20 L/s, Q4: 50 L/s, r1: 800 s^2/m^5, r2: 1500 s^2/m^5, r3: 1000 s^2/m^5, r4: 400 s^2/m^5}
    expect: {Q: 56.2766 L/s}
