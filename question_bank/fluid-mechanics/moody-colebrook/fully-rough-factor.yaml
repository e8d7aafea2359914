title: Friction factor of a corroded main
topic: moody-colebrook
difficulty: easy
marks: 1
given:
  k: 1 to 5 step 0.5 mm
  D: 200 to 600 step 50 mm
  Re: one of 1.0e6, 1.2e6, 1.5e6
let:
  epsilon:
    is: k / D
    why: Relative roughness
  f:
    is: 1 / (2 * log10(3.7 / epsilon))^2
    why: The fully rough law, in which the Reynolds number plays no part
require:
  - epsilon >= 0.004
  - Re / D < 4.1e6 [1/m]
text: |
  A corroded main of diameter $D = << D >>$ has an equivalent sand roughness $k = << k >>$. It runs at a Reynolds number of << Re >>,
  where the flow is fully rough and the Darcy friction factor obeys $1/\sqrt{f} = -2 \log_{10}[k/(3.7D)]$.
ask: the Darcy friction factor
answer: f
decimals: 4
solution:
  figure:
    file: fully-rough-factor.svg
    alt: A Moody chart with a point at a Reynolds number of << Re >> on the level part of the curve for a relative roughness of << epsilon >>, where the Darcy factor is << f >>.
mistakes:
  natural-logarithm:
    f: 1 / (2 * ln(3.7 / epsilon))^2
    say: The law takes the logarithm to base 10.
  square-missed:
    f: 1 / (2 * log10(3.7 / epsilon))
    say: That is $\sqrt{f}$. Square it.
  radius-for-diameter:
    epsilon: 2 * k / D
    say: The constant 3.7 goes with the diameter, not the radius.
examples:
  fully-rough-friction-factor:
    given:
      k: 1.5 mm
      D: 300 mm
      Re: 1.0e6
    expect:
      f: 0.0303675
