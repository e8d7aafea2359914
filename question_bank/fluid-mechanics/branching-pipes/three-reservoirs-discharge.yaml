title: Three reservoirs joined at a junction
topic: branching-pipes
difficulty: hard
marks: 2
apart_from: [third-reservoir-level]
given:
  zA: 90 to 120 step 2 m
  zB: 64 to 100 step 2 m
  zC: 40 to 60 step 2 m
  rA: 200 to 1200 step 50 s^2/m^5
  rB: 300 to 1500 step 50 s^2/m^5
  rC: 200 to 1200 step 50 s^2/m^5
let:
  Q_in:
    is: sqrt((zA - zB) / rA)
    why: As a trial, put the junction's head at the level of B, so that B is idle, and find the flow from A
  Q_out:
    is: sqrt((zB - zC) / rC)
    why: Flow into C in the same trial
  s:
    is: sign(Q_out - Q_in)
    why: <% if Q_out > Q_in %>C would take more than A supplies, so the head at J is below B, and B feeds the junction<% else %>A would supply more than C takes, so the head at J is above B, and B is filled<% endif %>
  HJ:
    solve: sqrt((zA - HJ) / rA) + s * sqrt(abs(zB - HJ) / rB) = sqrt((HJ - zC) / rC)
    between: (zB if s < 0 else zC) to (zA if s < 0 else zB)
    why: Continuity at the junction, solved by trial
  QC:
    is: sqrt((HJ - zC) / rC)
    why: Discharge into C
require:
  - zA - zB >= 10 [m]
  - abs(HJ - zB) > 3 [m]
text: |
  Reservoirs A, B and C, with surfaces at << zA >>, << zB >> and << zC >> above a datum, are each joined by one pipe to a
  junction J. The head lost in each pipe is $r Q^2$, where $r$ is << rA >> for AJ, << rB >> for BJ and << rC >> for CJ.
  Neglect velocity heads and all other losses.
figure:
  file: three-reservoirs-discharge.svg
  alt: Reservoirs A at << zA >>, B at << zB >> and C at << zC >> are joined to J by pipes with r equal to << rA >>, << rB >> and << rC >>.
ask: the discharge into reservoir C
answer: QC in L/s
decimals: 1
tolerance: 1 %
mistakes:
  middle-ignored:
    QC: sqrt((zA - zC) / (rA + rC))
    say: Reservoir B also exchanges water with the junction, unless the head there happens to equal its level.
  junction-at-middle-level:
    HJ: zB
    say: That is only the first trial. It does not satisfy continuity, so the head at J must be adjusted.
  whole-fall-in-one-pipe:
    HJ: zA
    say: Pipe AJ loses head too, so the head at the junction is below the level of A.
examples:
  middle-reservoir-fills:
    given: {zA: 100 m, zB: 66 m, zC: 50 m, rA: 400 s^2/m^5, rB: 800 s^2/m^5, rC: 600 s^2/m^5}
    expect: {HJ: 71.1842 m, QC: 187.902 L/s}
  middle-reservoir-feeds:
    given: {zA: 100 m, zB: 90 m, zC: 50 m, rA: 400 s^2/m^5, rB: 800 s^2/m^5, rC: 600 s^2/m^5}
    expect: {HJ: 86.6625 m, QC: 247.193 L/s}
