title: Comparing two pipes in series
topic: pipes-in-series
difficulty: medium
marks: 2
kind: msq
given:
  D1: 200 to 400 step 50 mm
  D2: 200 to 400 step 50 mm
  L1: 200 to 2000 step 100 m
  L2: 200 to 2000 step 100 m
let:
  n:
    is: L1 / L2 * (D2 / D1)^5
    why: Loss in P over loss in Q, since the loss varies as $L/D^5$ at one discharge
require:
  - 1.1 < max(D1 / D2, D2 / D1) <= 1.5
  - n < 0.8 or n > 1.25
text: |
  Water flows steadily through pipe P (<< L1 >> long, << D1 >> in diameter) and then through pipe Q (<< L2 >> long,
  << D2 >> in diameter). The two have the same friction factor. Neglect minor losses.
ask: Which of these statements is/are true?
options:
  same-discharge:
    text: P and Q carry the same discharge
    correct: true
    why: No water enters or leaves at the joint, so continuity gives one discharge.
  p-loses-more:
    text: More head is lost in P than in Q
    correct: n > 1
    why: The pipe with the larger $L/D^5$ loses more, and here that is <% if n > 1 %>P<% else %>Q<% endif %>.
  p-steeper:
    text: The total energy line falls more steeply along P than along Q
    correct: D1 < D2
    why: The slope varies as $1/D^5$, whatever the length, so it is steeper along the narrower pipe.
  q-higher-re:
    text: The Reynolds number is higher in Q than in P
    correct: D2 < D1
    why: At one discharge the Reynolds number varies as $1/D$, so it is higher in the narrower pipe.
  same-loss:
    text: P and Q lose the same head
    why: Equal losses are the rule for pipes in parallel. In series each loss follows the pipe's own $L/D^5$.
  same-velocity:
    text: The mean velocity is the same in P and Q
    why: One discharge through different areas gives different velocities.
  order:
    text: At the same discharge, putting Q before P would change the total friction loss
    why: Each pipe's loss depends only on the discharge and its own size, so the order does not matter.
examples:
  long-wide-then-short-narrow:
    given: {D1: 300 mm, D2: 250 mm, L1: 1500 m, L2: 400 m}
    expect: {n: 1.50704}
