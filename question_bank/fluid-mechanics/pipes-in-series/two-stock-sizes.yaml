title: Laying a main from two stock sizes
topic: pipes-in-series
difficulty: medium
marks: 2
given:
  L: 2000 to 6000 step 250 m
  Q: 60 to 250 step 10 L/s
  H: 15 to 50 step 1 m
  f: 0.018 to 0.026 step 0.002
  g: 9.81 m/s^2
pick:
  - {D1: 300 mm, D2: 250 mm}
  - {D1: 350 mm, D2: 250 mm}
  - {D1: 400 mm, D2: 300 mm}
  - {D1: 450 mm, D2: 350 mm}
let:
  i1:
    is: 8 * f * Q^2 / (pi^2 * g * D1^5)
    why: Head lost on each metre of the larger pipe
  i2:
    is: 8 * f * Q^2 / (pi^2 * g * D2^5)
    why: Head lost on each metre of the smaller pipe
  L2:
    is: (H - i1 * L) / (i2 - i1)
    why: The losses use up the head, $i_1 (L - L_2) + i_2 L_2 = H$
require:
  - 0.4 < L2 / L < 0.8
text: |
  A gravity main << L >> long must carry << Q >> between two reservoirs whose levels differ by << H >>. To save cost, as
  much of it as possible is laid in pipe of diameter << D2 >>, and the rest in pipe of diameter << D1 >>. The Darcy
  friction factor of both is << f >>. Neglect minor losses and take $g = << g >>$.
ask: the length of the smaller pipe
answer: L2 in m
possible: 0 < L2 < L
decimals: 0
tolerance: 2.5 %
mistakes:
  larger-pipe-free:
    L2: H / i2
    say: The larger pipe also loses head, which leaves less for the smaller one.
  other-length:
    L2: L - L2
    say: That is the length of the larger pipe.
  full-length-of-larger:
    L2: (H - i1 * L) / i2
    say: The smaller pipe replaces part of the larger one, whose length is then only $L - L_2$.
examples:
  four-kilometre-main:
    given: {L: 4000 m, Q: 150 L/s, H: 36 m, f: 0.02, D1: 400 mm, D2: 300 mm}
    expect: {L2: 1840.22 m}
