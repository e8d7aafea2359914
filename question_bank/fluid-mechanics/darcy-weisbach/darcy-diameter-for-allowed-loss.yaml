title: Sizing a main for an allowed loss
topic: darcy-weisbach
difficulty: medium
marks: 2
given:
  Q: 40 to 400 step 10 L/s
  L: 1 to 5 step 0.5 km
  hf: 6 to 30 step 1 m
  f: 0.016 to 0.03 step 0.002
  g: 9.81 m/s^2
let:
  c:
    is: pi^2 * g / 8
    why: Putting $V = 4Q/(\pi D^2)$ into the Darcy-Weisbach equation gives $h_f = f L Q^2/(c D^5)$, with this constant
  D:
    is: (f * L * Q^2 / (c * hf))^(1/5)
    why: Solve for the diameter
require:
  - 0.7 [m/s] < 4 * Q / (pi * D^2) < 2.8 [m/s]
text: |
  A pipeline << L >> long is to carry << Q >> of water with a friction loss of no more than << hf >>. Take the Darcy friction
  factor as << f >> whatever the diameter, and $g = << g >>$.
ask: the least internal diameter that will serve
answer: D in mm
decimals: 0
mistakes:
  darcy-as-fanning:
    f: 4 * f
    say: The form with $4f$ takes the Fanning coefficient. The Darcy factor already includes the 4.
  fourth-power:
    D: (f * L * Q^2 / (c * hf * 1 [m]))^(1/4)
    say: $V^2$ brings $D^4$ and the ratio $L/D$ brings one more, so the loss varies as $1/D^5$.
  two-omitted:
    c: pi^2 * g / 16
    say: The velocity head is $V^2/(2g)$, not $V^2/g$.
examples:
  darcy-discharge-form-constant:
    given:
      Q: 200 L/s
      L: 2 km
      hf: 12 m
      f: 0.02
    expect:
      c: 12.1026 m/s^2
  by-root-finding:
    given:
      Q: 150 L/s
      L: 3 km
      hf: 18 m
      f: 0.024
    expect:
      D: 375.209 mm
