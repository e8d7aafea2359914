title: Regions of the Moody chart
topic: moody-colebrook
difficulty: medium
marks: 2
kind: msq
apart_from: [fully-rough-factor, changes-to-a-laminar-oil-line, blasius-flow-from-pressure-drop]
text: |
  The Moody chart gives the Darcy friction factor $f$ of a pipe in terms of the Reynolds number Re and the relative roughness $k/D$.
  Which of the following statements is/are true?
options:
  rough-level:
    text: In fully rough flow, $f$ does not depend on Re
    correct: true
    why: The roughness stands clear of the sublayer, so viscosity drops out and the curves become level.
  laminar-line:
    text: On logarithmic axes, laminar flow plots as a straight line of slope $-1$
    correct: true
    why: In laminar flow $f = 64/\mathrm{Re}$.
  rougher-sooner:
    text: A larger $k/D$ makes the flow fully rough at a lower Re
    correct: true
    why: Taller projections break through the sublayer while it is still comparatively thick.
  bigger-pipe:
    text: In fully rough flow, a wider pipe with the same $k$ has a smaller $f$
    correct: true
    why: A larger diameter lowers $k/D$, which alone sets $f$ in fully rough flow.
  laminar-roughness:
    text: In laminar flow, $f$ rises with $k/D$
    why: All pipes share the one laminar line, $f = 64/\mathrm{Re}$.
  smooth-level:
    text: For a perfectly smooth pipe, $f$ is constant above $\mathrm{Re} = 10^5$
    why: The smooth-pipe curve keeps falling. Only the curves of rough pipes level off.
  loss-falls:
    text: Where $f$ falls with Re, a faster flow in the same pipe loses less head
    why: The loss goes with $fV^2$, and $V^2$ grows faster than $f$ falls.
  drop-at-transition:
    text: The value of $f$ drops when laminar flow turns turbulent at the same Re
    why: Turbulent mixing steepens the profile at the wall, so $f$ jumps upwards.
solution:
  figure:
    file: moody-chart-statements.svg
    alt: A Moody chart. One straight laminar line falls on the left. The turbulent curves lie higher for greater roughness and level off to the right, while the smooth-pipe curve keeps falling.
