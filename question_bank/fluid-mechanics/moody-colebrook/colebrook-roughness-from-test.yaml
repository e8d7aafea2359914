title: Roughness of a pipe from a loss test
topic: moody-colebrook
difficulty: hard
marks: 2
given:
  D: 80 to 200 step 20 mm
  L: 100 to 400 step 50 m
  V: 0.6 to 1.5 step 0.1 m/s
  k_true: 0.2 to 0.8 step 0.05 mm
  nu: 1.0e-6 m^2/s
  g: 9.81 m/s^2
let:
  hf:
    is: L * V^2 / (2 * g * D) / (2 * log10(k_true / (3.7 * D) + 5.74 / (V * D / nu)^0.9))^2
    print: 3 figures
  f:
    is: 2 * g * D * hf / (L * V^2)
    why: Darcy-Weisbach equation, solved for the friction factor
  Re:
    is: V * D / nu
    why: Reynolds number
  k:
    is: 3.7 * D * (10^(-1 / (2 * sqrt(f))) - 2.51 / (Re * sqrt(f)))
    why: With $f$ known, the Colebrook equation gives the roughness without iteration
text: |
  Water of kinematic viscosity << nu >> flows at a mean velocity of << V >> in a pipe of diameter $D = << D >>$, and loses << hf >> of head
  to friction in << L >>. Take $g = << g >>$. The Darcy friction factor $f$ obeys

  $$\frac{1}{\sqrt{f}} = -2 \log_{10}\left(\frac{k}{3.7D} + \frac{2.51}{\mathrm{Re}\sqrt{f}}\right)$$
ask: the equivalent sand roughness $k$
answer: k in mm
decimals: 3
tolerance: 3 %
solution:
  figure:
    file: colebrook-roughness-from-test.svg
    alt: A Moody chart with a point at a Reynolds number of << Re >> and a Darcy factor of << f >>. The curve through it gives the relative roughness.
mistakes:
  fully-rough-assumed:
    k: 3.7 * D * 10^(-1 / (2 * sqrt(f)))
    say: Viscosity still causes part of the loss. Dropping its term blames all of it on the roughness.
  natural-logarithm:
    k: 3.7 * D * (exp(-1 / (2 * sqrt(f))) - 2.51 / (Re * sqrt(f)))
    say: The logarithm is to base 10, so it is undone by a power of 10.
  constant-dropped:
    k: D * (10^(-1 / (2 * sqrt(f))) - 2.51 / (Re * sqrt(f)))
    say: The bracket equals $k/(3.7D)$. Multiply it by $3.7D$.
examples:
  by-root-finding:
    given:
      D: 120 mm
      L: 200 m
      V: 1.2 m/s
      hf: 3.6 m
    expect:
      k: 0.495406 mm
