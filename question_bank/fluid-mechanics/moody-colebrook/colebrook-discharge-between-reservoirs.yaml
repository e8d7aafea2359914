title: Discharge of a long main with an unknown friction factor
topic: moody-colebrook
difficulty: hard
marks: 2
given:
  D: 100 to 300 step 25 mm
  L: 1000 to 4000 step 250 m
  H: 6 to 30 step 1 m
  k: one of 0.05, 0.1, 0.15, 0.25 mm
  nu: 1.0e-6 m^2/s
  g: 9.81 m/s^2
let:
  w:
    is: sqrt(2 * g * D * H / L)
    why: The Darcy-Weisbach equation fixes the product $w = V\sqrt{f}$, although neither factor is known
  X:
    is: k / (3.7 * D) + 2.51 * nu / (w * D)
    why: Since $\mathrm{Re}\sqrt{f} = wD/\nu$, the argument of the logarithm is known
  f:
    is: 1 / (2 * log10(X))^2
    why: So the Colebrook equation needs no iteration
  V:
    is: w / sqrt(f)
    why: Mean velocity
  Re:
    is: V * D / nu
    why: Above 4000, so the Colebrook equation applies
  Q:
    is: V * pi * D^2 / 4
    why: Discharge
require:
  - 0.6 [m/s] < V < 2.2 [m/s]
text: |
  A pipe << L >> long, of diameter $D = << D >>$ and roughness $k = << k >>$, joins two open reservoirs whose levels differ by << H >>.
  The water has a kinematic viscosity of << nu >>. Neglect entry, exit and other minor losses, and take $g = << g >>$.
  The Darcy friction factor $f$ obeys

  $$\frac{1}{\sqrt{f}} = -2 \log_{10}\left(\frac{k}{3.7D} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$
figure:
  file: colebrook-discharge-between-reservoirs.svg
  alt: A pipe of diameter << D >> and length << L >> runs from one reservoir to another whose surface is << H >> lower.
ask: the discharge
answer: Q in L/s
decimals: 2
solution:
  figure:
    file: colebrook-discharge-between-reservoirs-moody.svg
    alt: A Moody chart with a point at a Reynolds number of << Re >> and a Darcy factor of << f >>.
mistakes:
  fully-rough-assumed:
    f: 1 / (2 * log10(k / (3.7 * D)))^2
    say: The fully rough factor is only a first guess. At this Reynolds number the viscous term still counts.
  roughness-ignored:
    k: 0
    say: That is the discharge of a smooth pipe. The roughness lowers it.
  natural-logarithm:
    f: 1 / (2 * ln(X))^2
    say: The Colebrook equation takes the logarithm to base 10.
  darcy-as-fanning:
    V: w / sqrt(4 * f)
    say: The Colebrook equation gives the Darcy factor, which needs no further 4.
examples:
  by-root-finding:
    given:
      D: 200 mm
      L: 2000 m
      H: 15 m
      k: 0.15 mm
    expect:
      V: 1.22121 m/s
      Q: 38.3655 L/s
