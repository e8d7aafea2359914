title: An old main in terms of new pipe
topic: equivalent-pipe
difficulty: easy
marks: 1
given:
  L1: 200 to 900 step 50 m
  D1: 200 to 400 step 50 mm
  D2: 250 to 500 step 50 mm
  f1: 0.028 to 0.04 step 0.002
  f2: 0.016 to 0.022 step 0.002
let:
  L2:
    is: L1 * f1 / f2 * (D2 / D1)^5
    why: Equal losses at equal discharges need equal values of $f L/D^5$
require:
  - 1.1 < D2 / D1 <= 1.4
text: |
  An old main is << L1 >> long and << D1 >> in diameter, with a Darcy friction factor of << f1 >>. In a network model it is to be
  replaced by an equivalent pipe of diameter << D2 >> and Darcy friction factor << f2 >>, which loses the same head at the same discharge.
ask: the length of the equivalent pipe
answer: L2 in m
decimals: 0
mistakes:
  friction-factors-ignored:
    L2: L1 * (D2 / D1)^5
    say: The friction factors differ, so it is $f L/D^5$ that must match.
  same-velocity:
    L2: L1 * f1 / f2 * D2 / D1
    say: Equivalent pipes carry the same discharge, not the same velocity.
  fourth-power:
    L2: L1 * f1 / f2 * (D2 / D1)^4
    say: The velocity head brings $1/D^4$ and $L/D$ brings one more power.
examples:
  quarter-metre-main:
    given: {L1: 500 m, D1: 250 mm, D2: 300 mm, f1: 0.032, f2: 0.018}
    expect: {L2: 2211.84 m}
