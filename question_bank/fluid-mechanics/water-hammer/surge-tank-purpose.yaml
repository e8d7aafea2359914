title: A surge tank on a hydropower conduit
topic: water-hammer
difficulty: easy
marks: 1
text: |
  In a hydroelectric scheme, an open surge tank is built where a long tunnel from the reservoir meets the short, steep penstock.
ask: What is its main purpose?
options:
  reflect-waves:
    text: To shield the tunnel from water hammer
    correct: true
    why: Its free surface reflects the pressure waves from the turbine gates, and lets the water in the tunnel slow down gradually.
  raise-head:
    text: To raise the steady head on the turbines
    why: In steady flow its surface stands at the hydraulic grade line, so it adds no head.
  reduce-friction:
    text: To reduce the friction loss in the tunnel
    why: The steady loss is set by the tunnel's size, roughness and discharge, none of which the tank changes.
  trap-silt:
    text: To settle silt before it reaches the turbines
    why: Silt is removed in a settling basin near the intake. In steady flow no water passes through the surge tank.
  seasonal-storage:
    text: To store water for the dry season
    why: The reservoir does that. A surge tank holds only enough for the minutes after a change of load.
  slow-the-wave:
    text: To lower the speed of waves in the penstock
    why: The wave speed depends on the water and the pipe's wall. The tank shortens the wave's path instead.
