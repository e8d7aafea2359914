title: Shear stress between two fixed plates
topic: parallel-plates
difficulty: easy
marks: 1
text: |
  A pressure gradient drives a fully developed laminar flow between two wide, fixed, parallel plates.
  Across the gap, the shear stress
options:
  linear:
    text: varies linearly and is zero at mid-gap
    correct: true
    why: A force balance gives $\tau = (-dp/dx)(t/2 - y)$, which is zero at mid-gap and largest at the plates.
  zero-at-plates:
    text: is zero at both plates and greatest at mid-gap
    why: It is the velocity that is zero at the plates. Its slope, and so the stress, is largest there.
  quadratic:
    text: varies quadratically and is zero at mid-gap
    why: The velocity is quadratic in $y$. The stress follows its slope, and so is linear.
  uniform:
    text: has the same value everywhere
    why: The stress is uniform only without a pressure gradient, when a moving plate drives the flow.
  one-plate:
    text: varies linearly and is zero at one of the plates
    why: The flow is symmetric about mid-gap, so the two plates bear stresses of the same size.
