title: A gravity main that delivers less than it did
topic: scaling-laws
difficulty: medium
marks: 1
apart_from: [ageing-main-extra-power, relined-main-discharge]
given:
  x: 10 to 40 step 1 %
let:
  q:
    is: 1 - x
    why: Ratio of the present discharge to the original one
  rise:
    is: 1 / q^2 - 1
    symbol: \Delta f/f_1
    why: The head, length and bore are unchanged, so $fQ^2$ is constant
text: |
  A main between two reservoirs delivers << x >> less water than when it was new, although the levels and the bore are
  unchanged. Wall friction is the only loss.
ask: the percentage increase in its friction factor
answer: rise in %
decimals: 1
mistakes:
  small-change-rule:
    rise: 2 * x
    say: The rule $\Delta f/f = -2\,\Delta Q/Q$ holds only for small changes. Use $f_2/f_1 = (Q_1/Q_2)^2$.
  square-missed:
    rise: 1 / q - 1
    say: The loss goes with $fQ^2$, so the ratio of discharges is squared.
  ratio-inverted:
    rise: 1 - q^2
    say: That is the fall in $Q^2$. The friction factor varies as its reciprocal.
examples:
  ageing-friction-increase:
    given:
      x: 25 %
    expect:
      rise: 77.7778 %
