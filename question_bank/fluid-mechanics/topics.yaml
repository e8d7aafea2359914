fluid-mechanics:
  title: Fluid mechanics
foundations:
  title: Foundations
  parent: fluid-mechanics
laminar-pipe-flow:
  title: Laminar flow in a round pipe
  parent: fluid-mechanics
flow-between-plates:
  title: Flow between plates
  parent: fluid-mechanics
correction-factors:
  title: Correction factors
  parent: fluid-mechanics
boundary-layers:
  title: Boundary layers
  parent: fluid-mechanics
turbulent-flow:
  title: Turbulent flow
  parent: fluid-mechanics
friction-loss:
  title: Friction loss
  parent: fluid-mechanics
minor-losses:
  title: Minor losses
  parent: fluid-mechanics
pipe-systems:
  title: Pipe systems
  parent: fluid-mechanics
power-and-transients:
  title: Power and transients
  parent: fluid-mechanics
