title: Several small pipes in place of one
topic: equivalent-pipe
difficulty: easy
marks: 1
given:
  D: 400 to 1200 step 50 mm
  n: 2 to 5 step 1
symbols:
  ratio: k
let:
  ratio:
    is: (1 / n)^(2/5)
    why: Each pipe carries $Q/n$ with the same loss, and $Q^2/D^5$ must be unchanged. This gives $k = d/D$
  d:
    is: ratio * D
    why: Diameter of each pipe
text: |
  A main of diameter << D >> is to be replaced by << n.words >> identical pipes in parallel, each as long as the main and with the
  same friction factor. The total discharge and the head loss are to stay the same. Neglect minor losses.
ask: the diameter of each new pipe
answer: d in mm
possible: 0 < d < D
decimals: 0
mistakes:
  equal-area:
    ratio: 1 / sqrt(n)
    say: Keeping the total area keeps the velocity, but narrower pipes lose more head at that velocity.
  square-missed:
    ratio: (1 / n)^(1/5)
    say: The loss varies as $Q^2/D^5$, so the diameter varies as $Q^{2/5}$.
  diameter-shared:
    ratio: 1 / n
    say: Capacity varies as $D^{5/2}$, not as $D$.
examples:
  three-equal-parallel-pipes:
    given: {D: 1000 mm, n: 3}
    expect: {ratio: 0.644394}
  twin-pipes:
    given: {D: 600 mm, n: 2}
    expect: {d: 454.715 mm}
