title: Sharing the head between two pipes
topic: pipes-in-series
difficulty: medium
marks: 1
given:
  H: 10 to 40 step 1 m
  L1: 600 to 2000 step 100 m
  L2: 400 to 1500 step 100 m
  D1: 250 to 450 step 50 mm
  D2: 200 to 350 step 50 mm
let:
  n:
    is: L2 / L1 * (D1 / D2)^5
    why: At one discharge and friction factor the loss varies as $L/D^5$, so pipe 2 loses $n$ times as much as pipe 1
  h1:
    is: H / (1 + n)
    why: The two losses add up to the difference in level
require:
  - 1.1 < D1 / D2 <= 1.5
text: |
  Two reservoirs whose levels differ by << H >> are joined by two pipes in series. Pipe 1 is << L1 >> long and << D1 >> in
  diameter; pipe 2 is << L2 >> long and << D2 >> in diameter. Their friction factors are equal. Neglect minor losses.
figure:
  file: series-joint-head.svg
  alt: Pipe 1 (<< L1 >>, << D1 >>) and then pipe 2 (<< L2 >>, << D2 >>) join two reservoirs << H >> apart in level.
ask: the head lost in pipe 1
answer: h1 in m
possible: 0 < h1 < H
decimals: 2
mistakes:
  by-length:
    n: L2 / L1
    say: The narrower pipe loses more on each metre, in the ratio $(D_1/D_2)^5$.
  same-velocity:
    n: L2 / L1 * D1 / D2
    say: The pipes share the discharge, not the velocity. The velocity head adds four more powers of the diameter ratio.
  other-pipe:
    h1: H * n / (1 + n)
    say: That is the loss in pipe 2.
examples:
  twenty-four-metres:
    given: {H: 24 m, L1: 1200 m, L2: 800 m, D1: 300 mm, D2: 250 mm}
    expect: {h1: 9.02636 m}
