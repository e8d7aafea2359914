title: Sizing a pipe by the Chezy formula
topic: chezy
difficulty: medium
marks: 2
given:
  L: 1 to 4 step 0.5 km
  Q: 100 to 600 step 25 L/s
  hf: 3 to 15 step 1 m
  C: 45 to 70 step 5 m^0.5/s
let:
  i:
    is: hf / L
    why: Hydraulic gradient
  D:
    is: (8 * Q / (pi * C * sqrt(i)))^(2/5)
    why: With $m = D/4$, the discharge is $Q = (\pi D^2/4)\,C\sqrt{Di/4} = (\pi/8)\,C\sqrt{i}\,D^{5/2}$
require:
  - 0.7 [m/s] < 4 * Q / (pi * D^2) < 2.5 [m/s]
text: |
  A circular conduit << L >> long is to run full and carry << Q >> of water, losing << hf >> of head to friction.
  The Chezy coefficient is << C >>.
ask: the diameter required
answer: D in mm
decimals: 0
mistakes:
  radius-for-mean-depth:
    D: (4 * sqrt(2) * Q / (pi * C * sqrt(i)))^(2/5)
    say: The hydraulic mean depth of a full pipe is $D/4$, not the radius.
  diameter-for-mean-depth:
    D: (4 * Q / (pi * C * sqrt(i)))^(2/5)
    say: The Chezy formula takes the area over the wetted perimeter, $D/4$.
  kilometres-as-metres:
    i: 1000 * hf / L
    say: The gradient is a pure number, so the length must be in metres like the loss.
examples:
  chezy-diameter:
    given:
      L: 2 km
      Q: 200 L/s
      hf: 4 m
      C: 50 m^0.5/s
    expect:
      D: 0.553343 m
