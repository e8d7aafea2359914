title: An oil feed that divides into two tubes
topic: hagen-poiseuille
difficulty: hard
marks: 2
given:
  H: 2 to 6 step 0.5 m
  nu: 50 to 120 step 10 mm^2/s
  D1: one of 32, 40, 50 mm
  D2: one of 25, 30, 32 mm
  D3: one of 20, 25 mm
  L1: 20 to 50 step 5 m
  L2: 15 to 40 step 5 m
  L3: 10 to 30 step 5 m
  g: 9.81 m/s^2
let:
  R1:
    is: 128 * nu * L1 / (pi * g * D1^4)
    why: A laminar pipe loses $h_f = R Q$, as a resistor drops voltage. The Hagen-Poiseuille law gives the resistance of pipe 1
  R2:
    is: R1 * (L2 / L1) * (D1 / D2)^4
    why: The resistance of pipe 2 follows, since $R$ varies as $L/D^4$
  R3:
    is: R1 * (L3 / L1) * (D1 / D3)^4
    why: Likewise for pipe 3
  Rp:
    is: R2 * R3 / (R2 + R3)
    why: The branches lose the same head, and their flows add
  Q:
    is: H / (R1 + Rp)
    why: Pipe 1 and the pair of branches are in series
require:
  - D1 > D2 > D3
  - R1 > 0.2 * Rp
  - 4 * Q / (pi * D3 * nu) < 1800
  - Q > 3 [L/min]
text: |
  Oil of kinematic viscosity << nu >> flows between two large open tanks whose levels differ by << H >>.
  Pipe 1 leaves the upper tank and divides at J into pipes 2 and 3, both of which end submerged in the
  lower tank. The flow is laminar and fully developed in each. Count wall friction only, and take
  $g = << g >>$.

  | Pipe | Diameter | Length |
  |---|---|---|
  | 1 | << D1 >> | << L1 >> |
  | 2 | << D2 >> | << L2 >> |
  | 3 | << D3 >> | << L3 >> |
figure:
  file: laminar-branching-oil-feed.svg
  alt: Pipe 1 runs from the upper tank to junction J. Pipes 2 and 3 run from J to a tank whose level is << H >> lower.
ask: the discharge in pipe 1
answer: Q in L/min
decimals: 2
mistakes:
  branch-losses-added:
    Rp: R2 + R3
    say: The branches are side by side. Each loses the same head, and that head is counted once.
  equal-split:
    Rp: R2 / 2
    say: The branches differ, so they do not carry half the flow each. Equate their head losses.
  feed-pipe-omitted:
    Q: H / Rp
    say: Pipe 1 carries the whole flow and uses up part of the head before the junction.
examples:
  four-metres-of-head:
    given: {H: 4 m, nu: 80 mm^2/s, D1: 40 mm, D2: 30 mm, D3: 25 mm, L1: 30 m, L2: 20 m, L3: 25 m}
    expect: {Q: 24.4555 L/min}
