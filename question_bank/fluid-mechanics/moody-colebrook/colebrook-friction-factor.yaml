title: Friction factor of a commercial pipe
topic: moody-colebrook
difficulty: hard
apart_from: [colebrook-discharge-between-reservoirs, colebrook-roughness-from-test]
given:
  Q: 8 to 80 step 2 L/s
  D: 100 to 250 step 25 mm
  nu: one of 1.0e-6, 1.13e-6, 1.31e-6 m^2/s
pick:
  - material: commercial steel
    k: 0.046 mm
  - material: galvanised iron
    k: 0.15 mm
  - material: cast iron
    k: 0.26 mm
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  Re:
    is: V * D / nu
    why: Reynolds number
  epsilon:
    is: k / D
    why: Relative roughness
  f:
    solve: 1 / sqrt(f) = -2 * log10(epsilon / 3.7 + 2.51 / (Re * sqrt(f)))
    between: 0.005 to 1
    why: Put a guess such as 0.02 into the right-hand side and repeat. Two or three rounds settle it
require:
  - 0.6 [m/s] < V < 2.5 [m/s]
text: |
  Water of kinematic viscosity << nu >> flows at << Q >> through a << material >> pipe of diameter $D = << D >>$ and
  roughness $k = << k >>$. The Darcy friction factor $f$ obeys the Colebrook equation,

  $$\frac{1}{\sqrt{f}} = -2 \log_{10}\left(\frac{k}{3.7D} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$
follow: carry
parts:
  reynolds-number:
    ask: the Reynolds number
    answer: Re
    decimals: 0
    marks: 1
  friction-factor:
    ask: the Darcy friction factor
    answer: f
    decimals: 4
    marks: 2
solution:
  figure:
    file: colebrook-friction-factor.svg
    alt: A Moody chart with a point at a Reynolds number of << Re >> on the curve for a relative roughness of << epsilon >>, where the Darcy factor is << f >>.
mistakes:
  radius-for-diameter:
    Re: V * D / (2 * nu)
    say: The Reynolds number of a pipe is based on its diameter, not its radius.
  area-without-quarter:
    V: Q / (pi * D^2)
    say: The area is $\pi D^2/4$.
  fully-rough-assumed:
    f: 1 / (2 * log10(3.7 / epsilon))^2
    say: The flow is not fully rough, so the term with the Reynolds number still counts.
  natural-logarithm:
    f:
      solve: 1 / sqrt(f) = -2 * ln(epsilon / 3.7 + 2.51 / (Re * sqrt(f)))
      between: 0.0005 to 1
    say: The Colebrook equation takes the logarithm to base 10.
  roughness-ignored:
    epsilon: 0
    say: That is the factor of a smooth pipe. The roughness raises it.
examples:
  steel-pipe-moody-factor:
    given:
      material: commercial steel
      Q: 28 L/s
      D: 150 mm
      nu: 1.131e-6 m^2/s
    expect:
      Re: 210143
      epsilon: 0.000306667
      f: 0.0176594
  steel-pipe-moody-factor-cold-water:
    given:
      material: commercial steel
      Q: 28 L/s
      D: 150 mm
      nu: 1.31e-6 m^2/s
    expect:
      Re: 181429
      epsilon: 0.000306667
      f: 0.0179664
