title: What decides the regime in a pipe
topic: flow-regimes
difficulty: easy
marks: 1
text: |
  A liquid flows through a long straight pipe. One of the following quantities is changed while
  the others are held fixed. Which one has **no** bearing on whether the fully developed flow is
  laminar or turbulent?
options:
  length:
    text: Length of the pipe
    correct: true
    why: The regime is set by $\mathrm{Re} = \rho V D/\mu$, in which the length of the pipe does not appear.
  velocity:
    text: Mean velocity of the flow
    why: The Reynolds number is proportional to the mean velocity, so a faster flow can turn turbulent.
  density:
    text: Density of the liquid
    why: At a fixed dynamic viscosity the Reynolds number is proportional to the density.
  diameter:
    text: Diameter of the pipe
    why: The diameter is the length scale in the Reynolds number of a pipe.
  viscosity:
    text: Dynamic viscosity of the liquid
    why: Viscosity damps disturbances. Raising it lowers the Reynolds number.
