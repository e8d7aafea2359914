title: A larger pump on the same line
topic: scaling-laws
difficulty: medium
marks: 1
given:
  P1: 10 to 40 step 2 kW
  P2: 30 to 150 step 5 kW
let:
  r:
    is: (P2 / P1)^(1/3)
    symbol: Q_2/Q_1
    why: The loss varies as $Q^2$, so the power $\rho g Q h_f$ varies as $Q^3$
require:
  - 1.5 <= P2 / P1 <= 6
text: |
  A pump gives << P1 >> of hydraulic power to the water in a long, level pipeline, all of it spent on wall friction.
  It is replaced by one that gives << P2 >>. The flow is fully rough with either pump.
ask: the ratio of the new discharge to the old
answer: r
possible: r > 1
decimals: 3
mistakes:
  square-root:
    r: sqrt(P2 / P1)
    say: It is the head that varies as $Q^2$. Power is head times discharge, so it varies as $Q^3$.
  proportional:
    r: P2 / P1
    say: The head does not stay the same. It rises with the square of the discharge.
  fifth-root:
    r: (P2 / P1)^(1/5)
    say: The fifth power belongs to the diameter, which has not changed.
examples:
  fivefold-pump-power:
    given:
      P1: 20 kW
      P2: 100 kW
    expect:
      r: 1.70998
