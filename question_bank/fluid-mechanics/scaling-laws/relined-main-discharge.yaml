title: Relining an old main
topic: scaling-laws
difficulty: medium
marks: 2
given:
  D1: 250 to 600 step 50 mm
  t: 6 to 16 step 1 mm
  f1: 0.03 to 0.045 step 0.001
  f2: 0.013 to 0.018 step 0.001
  V1: 0.8 to 1.5 step 0.1 m/s
let:
  Q1:
    is: V1 * pi * D1^2 / 4
    in: L/s
    print: 2 figures
  D2:
    is: D1 - 2 * t
    in: mm
    why: Bore after lining
  Q2:
    is: Q1 * sqrt(f1 / f2 * (D2 / D1)^5)
    why: The head and length are unchanged, so $fQ^2/D^5$ is constant
text: |
  An old gravity main of bore << D1 >> and Darcy friction factor << f1 >> carries << Q1 >>. A close-fitting plastic liner with a wall
  << t >> thick is drawn through its whole length, after which the Darcy factor is << f2 >>. The available head is unchanged, and
  wall friction is the only loss.
ask: the discharge after lining
answer: Q2 in L/s
decimals: 1
mistakes:
  bore-unchanged:
    D2: D1
    say: The liner narrows the bore, and the discharge varies as $D^{5/2}$.
  one-wall:
    D2: D1 - t
    say: The liner takes its thickness from both ends of a diameter.
  root-missed:
    Q2: Q1 * f1 / f2 * (D2 / D1)^5
    say: That ratio applies to $Q^2$. Take its square root.
examples:
  by-matching-losses:
    given:
      D1: 400 mm
      t: 10 mm
      f1: 0.036
      f2: 0.015
      Q1: 150 L/s
    expect:
      Q2: 204.412 L/s
