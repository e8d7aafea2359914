title: Flow driven by a sliding plate alone
topic: couette-flow
difficulty: easy
marks: 1
kind: msq
text: |
  A Newtonian liquid fills the gap between two wide horizontal plates. One plate is fixed and the other
  slides in its own plane at a constant speed $U$. The flow is steady and laminar, with no pressure gradient
  along the plates. Which of the following statements is/are true?
options:
  uniform-stress:
    text: The shear stress is the same at every point of the gap
    correct: true
    why: With no pressure gradient the profile is linear, so $\tau = \mu U/t$ throughout a gap $t$.
  mean:
    text: The mean velocity is $U/2$
    correct: true
    why: The velocity rises linearly from 0 to $U$, so its mean is $U/2$.
  viscosity-free:
    text: The velocity profile does not depend on the viscosity
    correct: true
    why: The profile $u = U y/t$ is set by no slip at the plates. Viscosity sets only the force.
  irrotational:
    text: The flow is irrotational
    why: The streamlines are straight, but the vorticity has the magnitude $U/t$ everywhere in a gap $t$.
  parabolic:
    text: The velocity profile is parabolic
    why: A parabolic part appears only with a pressure gradient. Without one the profile is a straight line.
  wider-gap:
    text: Doubling the gap at the same $U$ doubles the drag on the moving plate
    why: The stress in a gap $t$ is $\mu U/t$, so doubling the gap halves the drag.
  fixed-plate:
    text: The shear stress is zero on the fixed plate
    why: The velocity is zero on the fixed plate, but its gradient is not. Both plates bear the same stress.
