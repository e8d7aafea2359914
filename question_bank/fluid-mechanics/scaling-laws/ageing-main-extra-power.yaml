title: Power cost of an ageing pipeline
topic: scaling-laws
difficulty: easy
marks: 1
given:
  f1: 0.018 to 0.03 step 0.001
  f2: 0.024 to 0.045 step 0.0005
let:
  r:
    is: f2 / f1
    symbol: P_2/P_1
    why: The power lost is $\rho g Q h_f$. With the discharge and bore unchanged, it is proportional to $f$
  rise:
    is: r - 1
    symbol: \Delta P/P_1
    why: Increase, as a share of the original power
require:
  - 1.15 < r < 1.8
text: |
  Over years of service, the Darcy friction factor of a pipeline rises from << f1 >> to << f2 >>. The bore is practically
  unchanged, and the discharge is kept the same.
ask: the percentage increase in the power needed to overcome friction
answer: rise in %
decimals: 1
mistakes:
  new-value-as-base:
    rise: 1 - 1 / r
    say: An increase is measured against the original power, not the new one.
  factor-squared:
    r: (f2 / f1)^2
    say: The loss goes with the square of the velocity, but only with the first power of $f$.
  square-root:
    r: sqrt(f2 / f1)
    say: The square root of $f$ governs the discharge at a fixed head. At a fixed discharge the power is proportional to $f$.
examples:
  ageing-power-increase:
    given:
      f1: 0.03
      f2: 0.0375
    expect:
      rise: 25.0000 %
