title: Pressure gradient and the size of a pipe
topic: hagen-poiseuille
difficulty: medium
marks: 1
pick:
  - {held: discharge, row: 1}
  - {held: mean velocity, row: 2}
variables:
  A: 1
let:
  n_Q: at(diff(ln((1 / A) / sqrt(4 * A / pi)^2), A), A, 1)
  n_V: at(diff(ln(1 / sqrt(4 * A / pi)^2), A), A, 1)
text: |
  The same oil is in fully developed laminar flow through horizontal circular pipes of different
  cross-sectional areas $A$, all at the same **<< held >>**. The pressure drop per unit length is
  proportional to
options:
  inverse-square:
    text: $1/A^2$
    correct: row == 1
    why: At a fixed discharge $\Delta p/L = 128 \mu Q/(\pi D^4)$, and $D^4$ varies as $A^2$.
  inverse:
    text: $1/A$
    correct: row == 2
    why: At a fixed mean velocity $\Delta p/L = 32 \mu V/D^2$, and $D^2$ varies as $A$.
  linear:
    text: $A$
    why: A wider pipe offers less resistance, so the gradient cannot grow with the area.
  inverse-fourth:
    text: $1/A^4$
    why: The fourth power in the Hagen-Poiseuille law is of the diameter, not of the area.
  turbulent:
    text: $1/A^{5/2}$
    why: The law $1/D^5$, or $1/A^{5/2}$, needs a constant friction factor. In laminar flow the factor varies.
examples:
  laminar-gradient-area-exponent:
    given: {}
    expect: {n_Q: -2.00000, n_V: -1.00000}
