title: Losses in the fittings of a plant-room line
topic: bends-fittings
difficulty: easy
marks: 1
given:
  D: one of 50, 65, 80, 100, 125 mm
  Q: 4 to 36 step 1 L/s
  n: 3 to 8 step 1
  Kb: 0.6 to 1.2 step 0.1
  Kv: 5 to 10 step 0.5
  Kc: 2 to 3 step 0.5
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  K:
    is: n * Kb + Kv + Kc
    why: All the fittings see the same velocity, so their coefficients add
  hL:
    is: K * V^2 / (2 * g)
    why: Head lost in the fittings
require:
  - 1.4 [m/s] < V < 3.2 [m/s]
text: |
  A line of diameter << D >> carries << Q >> of water through the fittings listed. Take $g = << g >>$.

  | Fitting | Number | Loss coefficient of each |
  |---|---|---|
  | Elbow | << n >> | << Kb >> |
  | Globe valve | 1 | << Kv >> |
  | Check valve | 1 | << Kc >> |
ask: the total head lost in the fittings
answer: hL in m
decimals: 2
mistakes:
  one-elbow:
    K: Kb + Kv + Kc
    say: Each elbow causes its own loss, so multiply its coefficient by their number.
  two-omitted:
    hL: K * V^2 / g
    say: A loss coefficient multiplies the velocity head $V^2/2g$.
  energy-per-mass:
    hL: K * V^2 / (2 [m/s^2])
    say: $K V^2/2$ is the loss in J/kg. Divide by $g$ for metres.
examples:
  five-elbows:
    given: {D: 80 mm, Q: 12 L/s, n: 5, Kb: 0.9, Kv: 7.5, Kc: 2.5}
    expect: {hL: 4.21203 m}
