title: Friction factor of a smooth pipe
topic: blasius-friction
difficulty: easy
marks: 1
apart_from:
  - blasius-flow-from-pressure-drop
  - blasius-head-loss
  - blasius-oil-line-power
  - oil-line-pumping-power
  - smooth-wall-limiting-velocity
pick:
  - factor: Darcy friction factor
  - factor: Fanning friction coefficient
text: |
  For fully developed flow in a hydraulically smooth pipe at Reynolds numbers between 4000 and $10^5$, the << factor >> is
  very nearly proportional to
options:
  quarter:
    text: $\mathrm{Re}^{-1/4}$
    correct: true
    why: The Blasius law gives $f = 4C_f = 0.316/\mathrm{Re}^{1/4}$ in this range.
  inverse:
    text: $\mathrm{Re}^{-1}$
    why: The inverse law belongs to laminar flow, below a Reynolds number of about 2000.
  half:
    text: $\mathrm{Re}^{-1/2}$
    why: The inverse square root describes skin friction under a laminar boundary layer on a plate.
  linear:
    text: $\mathrm{Re}$
    why: The friction factor of a smooth pipe falls as the Reynolds number rises.
  square:
    text: $\mathrm{Re}^{2}$
    why: It is the head loss that grows nearly as the square of the velocity. The friction factor falls slowly.
  seven-quarters:
    text: $\mathrm{Re}^{7/4}$
    why: The power 7/4 describes the head loss in a given pipe, which goes with $fV^2$.
