title: One cone, two directions of flow
topic: gradual-transition
difficulty: easy
marks: 1
apart_from: [bl-separation-statements]
text: |
  A conical fitting with an included angle of 30° joins two pipes of different diameters. At the same turbulent
  discharge, it loses much more head when the water flows from the small end to the large end than the other way.
ask: What is the main reason?
options:
  separation:
    text: The rising pressure makes the boundary layer separate
    correct: true
    why: Slow fluid near the wall cannot advance against the adverse pressure gradient of a widening passage, and the eddies that result dissipate energy.
  wetted-area:
    text: The widening flow rubs against a larger area of wall
    why: The wetted area of the cone is the same in both directions.
  falling-pressure:
    text: The falling pressure draws the boundary layer off the wall
    why: The pressure rises in a diffuser. A falling pressure, as in a nozzle, keeps the boundary layer attached.
  laminar:
    text: The flow turns laminar as it slows down in the cone
    why: Deceleration makes a flow less stable, not more. The extra loss comes from eddies.
  vena-contracta:
    text: A vena contracta forms at the large end
    why: A vena contracta forms where a stream converges past a sharp edge, not where it spreads.
  higher-velocity:
    text: The velocity at the small end is higher in that direction
    why: The discharge and the areas are unchanged, so the velocity at each end is the same in both directions.
