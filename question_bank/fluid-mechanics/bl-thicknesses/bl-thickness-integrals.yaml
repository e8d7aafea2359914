title: Definitions of the integral thicknesses
topic: bl-thicknesses
difficulty: easy
marks: 1
apart_from: [bl-linear-profile-energy-thickness]
pick:
  - name: displacement
    right: $1 - s$
    other1: $s\,(1 - s)$
    name1: momentum
    other2: $s\,(1 - s^2)$
    name2: energy
  - name: momentum
    right: $s\,(1 - s)$
    other1: $1 - s$
    name1: displacement
    other2: $s\,(1 - s^2)$
    name2: energy
  - name: energy
    right: $s\,(1 - s^2)$
    other1: $1 - s$
    name1: displacement
    other2: $s\,(1 - s)$
    name2: momentum
text: |
  In an incompressible boundary layer of thickness $\delta$, let $s = u/U$ be the local velocity as a fraction of the
  free-stream speed. The << name >> thickness is $\int_0^\delta F\,dy$, where $F$ is
options:
  right:
    text: << right >>
    correct: true
    why: The << name >> thickness is the integral of << right >> across the layer.
  first-other:
    text: << other1 >>
    why: Integrating << other1 >> gives the << name1 >> thickness.
  second-other:
    text: << other2 >>
    why: Integrating << other2 >> gives the << name2 >> thickness.
  flow:
    text: $s$
    why: Integrating $s$ measures the flow that the layer carries, not a deficit.
  unweighted:
    text: $1 - s^2$
    why: $1 - s^2$ is a deficit of energy per unit mass that has not been weighted by the mass flow.
  square-outside:
    text: $s^2\,(1 - s)$
    why: The weight on a deficit is the local mass flow, which goes with $s$ and not with $s^2$.
