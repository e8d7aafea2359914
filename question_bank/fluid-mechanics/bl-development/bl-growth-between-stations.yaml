title: Growth of a laminar layer along a plate
topic: bl-development
difficulty: easy
marks: 1
apart_from: [bl-thickness-at-transition]
given:
  x1: 10 to 40 step 5 cm
  delta1: 2 to 4 step 0.2 mm
  delta2: 3 to 8 step 0.2 mm
let:
  x2:
    is: x1 * (delta2 / delta1)^2
    in: cm
    why: In a laminar layer $\delta \propto \sqrt{x}$, with $x$ measured from the leading edge
  s:
    is: x2 - x1
    why: Distance between the two sections
require:
  - 1.3 < delta2 / delta1 < 2.1
  - (5 * x1 * delta2 / delta1^2)^2 < 3.5e5
text: |
  A uniform stream of air flows along a flat plate with no pressure gradient. At section P, << x1 >> from the
  leading edge, the boundary layer is << delta1 >> thick. At section Q it is << delta2 >> thick.
  The layer is laminar throughout.
ask: the distance from P to Q
answer: s in cm
decimals: 2
mistakes:
  linear-growth:
    x2: x1 * delta2 / delta1
    say: A laminar layer grows as $\sqrt{x}$, not in proportion to $x$.
  turbulent-growth:
    x2: x1 * (delta2 / delta1)^1.25
    say: Growth as $x^{4/5}$ belongs to a turbulent layer. A laminar one grows as $\sqrt{x}$.
  from-leading-edge:
    s: x2
    say: That is the distance of Q from the leading edge. Subtract the distance of P.
examples:
  through-the-blasius-thickness:
    given:
      x1: 20 cm
      delta1: 3 mm
      delta2: 5 mm
    expect:
      s: 35.5556 cm
