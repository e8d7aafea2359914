title: What friction in a pipe depends on
topic: darcy-weisbach
difficulty: easy
marks: 1
kind: msq
apart_from:
  - valve-equivalent-length
  - fanning-main-supply-hours
  - stepped-pipe-grade-lines
  - oil-line-pumping-power
  - overhead-tank-discharge
  - two-tanks-level-difference
text: |
  A liquid of constant density and viscosity is in steady, fully developed flow through a full pipe of uniform bore.
  Which of the following statements is/are true?
options:
  both-regimes:
    text: The Darcy-Weisbach equation can be used for laminar as well as turbulent flow
    correct: true
    why: Only the friction factor differs. In laminar flow it is $64/\mathrm{Re}$.
  length:
    text: At a given discharge, the friction loss is proportional to the length
    correct: true
    why: In fully developed flow every metre of pipe loses the same head.
  four-times:
    text: The Darcy factor is four times the Fanning coefficient
    correct: true
    why: The Darcy factor is $8\tau_0/(\rho V^2)$ and the Fanning coefficient is $2\tau_0/(\rho V^2)$.
  density:
    text: For a given friction factor and velocity, the wall stress is proportional to the density
    correct: true
    why: The wall stress is $f \rho V^2/8$.
  pressure:
    text: At a given discharge, the friction loss rises with the pressure in the pipe
    why: Unlike friction between solids, fluid friction does not depend on the normal pressure.
  slope:
    text: At a given discharge, the friction loss is greater uphill than downhill
    why: The slope changes the pressure difference, but not the head lost to friction.
  slows:
    text: Friction makes the mean velocity fall along the pipe
    why: Continuity keeps the velocity constant. It is the piezometric head that falls.
  constant-factor:
    text: The friction factor is a constant of the pipe material, whatever the flow
    why: The friction factor depends on the Reynolds number and on the roughness relative to the diameter.
