title: Forces on a core of fluid in a pipe
topic: laminar-pipe-shear
difficulty: easy
marks: 1
text: |
  In steady, fully developed laminar flow through a horizontal pipe, the forces that balance each other
  along the axis are the
options:
  pressure-viscous:
    text: pressure and viscous forces
    correct: true
    why: No particle accelerates, so the net pressure force on a coaxial core equals the viscous drag on its surface.
  inertia-viscous:
    text: inertia and viscous forces
    why: In fully developed flow each particle keeps its velocity, so there is no inertia force.
  gravity-viscous:
    text: gravity and viscous forces
    why: Gravity has no component along a horizontal pipe.
  pressure-inertia:
    text: pressure and inertia forces
    why: Pressure balances inertia in an accelerating inviscid flow. Fully developed flow has no acceleration.
  pressure-gravity:
    text: pressure and gravity forces
    why: Pressure balances gravity across the section of a horizontal pipe, not along its axis.
