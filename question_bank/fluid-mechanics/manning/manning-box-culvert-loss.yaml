title: Friction in a drowned box culvert
topic: manning
difficulty: medium
marks: 2
given:
  b: 1.5 to 3 step 0.25 m
  h: 1 to 2 step 0.2 m
  L: 40 to 150 step 10 m
  Q: 3 to 15 step 0.5 m^3/s
  n: 0.012 to 0.016 step 0.001 s/m^(1/3)
let:
  V:
    is: Q / (b * h)
    why: Mean velocity
  m:
    is: b * h / (2 * (b + h))
    why: Hydraulic mean depth. The culvert runs full, so the roof is wetted too
  hf:
    is: L * (n * V)^2 / m^(4/3)
    why: Manning formula, solved for the gradient and multiplied by the length
require:
  - b > h
  - hf > 0.1 [m]
  - 1.5 [m/s] < V < 3.5 [m/s]
text: |
  A rectangular concrete culvert, << b >> wide and << h >> high inside, is << L >> long. In a flood it runs full under pressure and
  carries << Q >>. Manning's $n$ is << n.number >> in SI units for all its surfaces.
figure:
  file: manning-box-culvert-loss.svg
  alt: The cross-section of a closed rectangular culvert, << b >> wide and << h >> high, full of water.
ask: the head lost to wall friction
answer: hf in m
decimals: 3
mistakes:
  roof-left-out:
    m: b * h / (b + 2 * h)
    say: That is the perimeter of an open channel. A culvert running full wets its roof as well.
  hydraulic-diameter:
    m: 2 * b * h / (b + h)
    say: That is the hydraulic diameter, $4A/P$. The Manning formula takes $A/P$.
  power-not-doubled:
    hf: L * (n * V)^2 / m^(2/3) / 1 [m^(2/3)]
    say: Squaring the formula turns $m^{2/3}$ into $m^{4/3}$.
examples:
  by-root-finding:
    given:
      b: 2 m
      h: 1.4 m
      L: 80 m
      Q: 7 m^3/s
      n: 0.013 s/m^(1/3)
    expect:
      hf: 0.275840 m
