title: Reducing a looped main to one pipe
topic: equivalent-pipe
difficulty: hard
marks: 2
given:
  D: 300 to 500 step 50 mm
  L: 300 to 900 step 100 m
  D1: 250 to 400 step 50 mm
  D2: 200 to 300 step 50 mm
  L1: 600 to 1500 step 100 m
  L2: 500 to 1200 step 100 m
let:
  Le1:
    is: L1 * (D / D1)^5
    why: Branch 1 as a length of pipe of diameter $D$
  Le2:
    is: L2 * (D / D2)^5
    why: Branch 2 likewise
  Lp:
    is: 1 / (1 / sqrt(Le1) + 1 / sqrt(Le2))^2
    why: The branches lose the same head and their discharges, which vary as $1/\sqrt{L_e}$, add
  Le:
    is: L + Lp
    why: In series, equivalent lengths add
require:
  - D >= D1 > D2
  - D / D2 <= 2
text: |
  A main AB, << L >> long and << D >> in diameter, divides at B into two branches that meet again at C. Branch 1 is << L1 >> long
  and << D1 >> in diameter; branch 2 is << L2 >> long and << D2 >> in diameter. All pipes have the same friction factor. Neglect minor losses.
figure:
  file: series-parallel-equivalent-length.svg
  alt: Pipe AB (<< L >>, << D >>) leads to two parallel branches from B to C, branch 1 (<< L1 >>, << D1 >>) and branch 2 (<< L2 >>, << D2 >>).
ask: the length of a single pipe of diameter << D >> that is equivalent to the whole system from A to C
answer: Le in m
decimals: 0
mistakes:
  branches-in-series:
    Lp: Le1 + Le2
    say: Dupuit's sum is for pipes in series. A second branch lowers the resistance.
  electrical-rule:
    Lp: 1 / (1 / Le1 + 1 / Le2)
    say: That rule needs a loss proportional to the flow. With $Q^2$, the reciprocals of the square roots add.
  main-omitted:
    Le: Lp
    say: That replaces the two branches only. Add the length of AB.
examples:
  two-branches-after-a-main:
    given: {D: 400 mm, L: 500 m, D1: 300 mm, D2: 250 mm, L1: 1000 m, L2: 800 m}
    expect: {Le: 1943.21 m}
