title: Head lost along twin trunk mains
topic: pipes-in-parallel
difficulty: medium
given:
  Q: 0.8 to 3 step 0.1 m^3/s
  L1: 1200 to 2600 step 100 m
  L2: 1000 to 2400 step 100 m
  D1: 700 to 1100 step 100 mm
  D2: 500 to 900 step 100 mm
  f1: 0.016 to 0.024 step 0.002
  f2: 0.016 to 0.028 step 0.002
  g: 9.81 m/s^2
let:
  r1:
    is: 8 * f1 * L1 / (pi^2 * g * D1^5)
    why: Resistance of main 1, so that $h_f = r_1 Q_1^2$
  r2:
    is: 8 * f2 * L2 / (pi^2 * g * D2^5)
    why: Resistance of main 2
  hf:
    is: (Q / (1 / sqrt(r1) + 1 / sqrt(r2)))^2
    why: Both mains lose the same head, and their discharges $\sqrt{h_f/r}$ add up to $Q$
  Q2:
    is: sqrt(hf / r2)
    why: Discharge that this head drives through main 2
  Q1: Q - Q2
require:
  - 1.1 < D1 / D2 < 1.7
  - 1.2 [m/s] < Q1 / (pi * D1^2 / 4) < 3 [m/s]
text: |
  Two trunk mains in parallel together carry << Q >> of water from junction A to junction B. Neglect minor losses and
  take $g = << g >>$.

  | Main | Length | Diameter | Darcy friction factor |
  |---|---|---|---|
  | 1 | << L1 >> | << D1 >> | << f1 >> |
  | 2 | << L2 >> | << D2 >> | << f2 >> |
figure:
  file: twin-mains-head-loss.svg
  alt: A flow of << Q >> divides at A between main 1 and the narrower main 2, which meet again at B.
follow: linked
parts:
  loss:
    ask: the head lost between A and B
    answer: hf in m
    decimals: 2
    marks: 2
  discharge:
    ask: the discharge in main 2
    answer: Q2 in L/s
    possible: 0 < Q2 < Q
    decimals: 0
    marks: 1
mistakes:
  losses-added:
    hf: 2 * hf
    say: Each drop of water travels along one main only, so the two equal losses are not added.
  whole-flow-in-one:
    hf: r1 * Q^2
    say: Main 1 carries only its share of the discharge.
  electrical-rule:
    hf: Q^2 / (1 / r1 + 1 / r2)
    say: The loss varies as $Q^2$, so it is the values of $1/\sqrt{r}$ that add, not those of $1/r$.
  equal-split:
    Q2: Q / 2
    say: Parallel pipes share the head loss, not the discharge.
  other-main:
    Q2: sqrt(hf / r1)
    say: That is the discharge in main 1.
examples:
  parallel-split-1900m:
    given: {Q: 2.5 m^3/s, L1: 1900 m, L2: 1900 m, D1: 1000 mm, D2: 800 mm, f1: 0.02, f2: 0.02}
    expect: {Q1: 1.58989 m^3/s, Q2: 0.910108 m^3/s, hf: 7.93671 m}
  parallel-split-2000m:
    given: {Q: 3 m^3/s, L1: 2000 m, L2: 2000 m, D1: 1000 mm, D2: 800 mm, f1: 0.02, f2: 0.02}
    expect: {Q1: 1.90787 m^3/s, Q2: 1.09213 m^3/s, hf: 12.0304 m}
  parallel-split-unequal-friction:
    given: {Q: 30 L/s, L1: 900 m, L2: 700 m, D1: 80 mm, D2: 100 mm, f1: 0.015, f2: 0.018}
    expect: {Q1: 0.0106828 m^3/s, Q2: 0.0193172 m^3/s, hf: 38.8489 m}
