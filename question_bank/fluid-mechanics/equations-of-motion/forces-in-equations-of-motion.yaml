title: Forces kept in an equation of motion
topic: equations-of-motion
difficulty: easy
marks: 1
apart_from: [navier-stokes-statements]
pick:
  - {equations: Euler's equations of motion, row: 1}
  - {equations: the Navier-Stokes equations, row: 2}
  - {equations: the Reynolds (time-averaged) equations of motion, row: 3}
text: |
  In << equations >>, the mass of a fluid element times its acceleration is equated to a sum of
  forces. Which list names all of those forces, and no others?
options:
  euler:
    text: Gravity and pressure
    correct: row == 1
    why: Gravity and pressure alone act on an inviscid fluid, and give Euler's equations.
  navier-stokes:
    text: Gravity, pressure and viscous
    correct: row == 2
    why: Adding the viscous force to gravity and pressure gives the Navier-Stokes equations.
  reynolds:
    text: Gravity, pressure, viscous and turbulent
    correct: row == 3
    why: Turbulent stresses appear as separate terms only on time-averaging, which gives the Reynolds equations.
  no-pressure:
    text: Gravity and viscous
    why: The pressure force is kept in the Euler, Navier-Stokes and Reynolds equations alike.
  no-viscous:
    text: Gravity, pressure and turbulent
    why: The Reynolds equations, the only ones with turbulent stresses, keep the viscous stresses too.
  surface-tension:
    text: Gravity, pressure, viscous and surface tension
    why: Surface tension acts only at an interface. It enters as a boundary condition, not as a term in these equations.
