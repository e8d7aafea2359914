title: End losses in a short culvert
topic: entry-exit-loss
difficulty: easy
marks: 1
given:
  L: 8 to 40 step 1 m
  D: 450 to 1200 step 150 mm
  f: 0.016 to 0.03 step 0.002
symbols:
  share: h_m/h_L
let:
  Kf:
    is: f * L / D
    why: Friction loss, in velocity heads
  Km:
    is: 0.5 + 1
    why: The square-edged entry loses half a velocity head and the submerged exit a whole one
  share:
    is: Km / (Km + Kf)
    why: Every loss is a multiple of the same velocity head, which cancels
require:
  - L / D >= 15
text: |
  A pipe culvert << L >> long and << D >> in diameter runs full between two ponds, with both ends submerged.
  Its entry is square-edged (loss coefficient 0.5), the whole velocity head is lost at the exit, and its Darcy friction factor is << f >>.
ask: the share of the total head loss that occurs at the entry and the exit together
answer: share in %
possible: 0 < share < 1
decimals: 1
mistakes:
  exit-omitted:
    Km: 0.5
    say: The submerged exit loses one whole velocity head as well.
  friction-share:
    share: Kf / (Km + Kf)
    say: That is the share of wall friction.
  fanning-form:
    Kf: 4 * f * L / D
    say: The factor 4 goes with the Fanning coefficient, not with the Darcy factor.
examples:
  twenty-metre-culvert:
    given: {L: 20 m, D: 600 mm, f: 0.022}
    expect: {share: 67.1642 %}
