title: Dimensions of a quantity in pipe flow
topic: units-dimensions
difficulty: easy
marks: 1
apart_from: [viscosity-from-stokes]
pick:
  - {quantity: the pressure gradient $dp/dx$, row: 1}
  - {quantity: the wall shear stress $\tau_0$, row: 2}
  - {quantity: the dynamic viscosity $\mu$, row: 3}
  - {quantity: the kinematic viscosity $\nu$, row: 4}
  - {quantity: 'the group $\sqrt{\tau_0/\rho}$, formed from wall shear stress and density,', row: 5}
text: In terms of mass $M$, length $L$ and time $T$, the dimensions of << quantity >> are
options:
  pressure-gradient:
    text: $M L^{-2} T^{-2}$
    correct: row == 1
    why: $M L^{-2} T^{-2}$ is a pressure divided by a length, as in a pressure gradient (Pa/m).
  stress:
    text: $M L^{-1} T^{-2}$
    correct: row == 2
    why: $M L^{-1} T^{-2}$ is a force divided by an area, as in a pressure or a shear stress (Pa).
  dynamic-viscosity:
    text: $M L^{-1} T^{-1}$
    correct: row == 3
    why: $M L^{-1} T^{-1}$ is a stress divided by a rate of strain, which is dynamic viscosity (Pa s).
  kinematic-viscosity:
    text: $L^{2} T^{-1}$
    correct: row == 4
    why: $L^{2} T^{-1}$ is dynamic viscosity divided by density, which is kinematic viscosity (m²/s).
  velocity:
    text: $L T^{-1}$
    correct: row == 5
    why: $L T^{-1}$ is a velocity. The root of stress over density has these dimensions, hence the name shear velocity.
  stress-per-area:
    text: $M L^{-3} T^{-2}$
    why: $M L^{-3} T^{-2}$ is a pressure divided by an area (Pa/m²), one length more than in a pressure gradient.
