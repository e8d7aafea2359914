title: Head loss by the Chezy formula
topic: chezy
difficulty: easy
marks: 1
apart_from: [chezy-pipe-size]
given:
  D: 200 to 600 step 50 mm
  L: 100 to 900 step 50 m
  V: 1 to 3 step 0.25 m/s
  C: 50 to 70 step 5 m^0.5/s
let:
  m:
    is: D / 4
    why: Hydraulic mean depth, the area over the wetted perimeter
  i:
    is: V^2 / (C^2 * m)
    why: Loss per unit length, from $V = C\sqrt{mi}$
  hf:
    is: i * L
    why: Loss over the whole length
  f:
    is: 8 * 9.81 [m/s^2] / C^2
    why: For comparison, the Darcy factor $8g/C^2$ that gives the same loss
text: |
  Water fills a pipe << L >> long and << D >> in diameter, and flows at a mean velocity of << V >>. The Chezy coefficient is << C >>.
ask: the head lost to friction
answer: hf in m
decimals: 3
mistakes:
  radius-for-mean-depth:
    m: D / 2
    say: The hydraulic mean depth of a full pipe is $D/4$, which is half its radius.
  diameter-for-mean-depth:
    m: D
    say: The Chezy formula takes the area over the wetted perimeter, $D/4$.
  gradient-reported:
    hf: i * 1 [m]
    say: That is the loss per metre. Multiply it by the length.
examples:
  chezy-loss-250mm:
    given:
      D: 250 mm
      L: 60 m
      V: 3 m/s
      C: 55 m^0.5/s
    expect:
      hf: 2.85620 m
      f: 0.0259438
  chezy-loss-300mm:
    given:
      D: 300 mm
      L: 50 m
      V: 3 m/s
      C: 60 m^0.5/s
    expect:
      hf: 1.66667 m
      f: 0.0218000
