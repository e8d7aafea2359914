title: Dimensions of a resistance coefficient
topic: chezy
difficulty: easy
marks: 1
apart_from: [chezy-from-darcy-factor, chezy-head-loss, chezy-pipe-size]
text: |
  In the Chezy formula $V = C\sqrt{mi}$, $V$ is the mean velocity, $m$ the hydraulic mean depth and $i$ the head lost per
  unit length. The dimensions of $C$ are
options:
  right:
    text: $\mathrm{L}^{1/2}\,\mathrm{T}^{-1}$
    correct: true
    why: The gradient is a pure number, so $C$ is a velocity divided by the square root of a length.
  none:
    text: $\mathrm{L}^{0}\,\mathrm{T}^{0}$
    why: The Darcy factor is dimensionless, but $C = \sqrt{8g/f}$ carries the dimensions of $\sqrt{g}$.
  velocity:
    text: $\mathrm{L}\,\mathrm{T}^{-1}$
    why: $C$ would be a velocity only if $\sqrt{mi}$ were a pure number, but $m$ is a length.
  manning:
    text: $\mathrm{L}^{-1/3}\,\mathrm{T}$
    why: These are the dimensions of Manning's $n$ in $V = m^{2/3} i^{1/2}/n$.
  squared:
    text: $\mathrm{L}\,\mathrm{T}^{-2}$
    why: These are the dimensions of $C^2$, which equals $8g/f$.
  multiplied:
    text: $\mathrm{L}^{3/2}\,\mathrm{T}^{-1}$
    why: This multiplies the velocity by $\sqrt{m}$, where it should be divided.
