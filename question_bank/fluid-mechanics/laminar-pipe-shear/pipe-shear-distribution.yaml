title: Shear stress across a pipe
topic: laminar-pipe-shear
difficulty: easy
marks: 1
apart_from: [shear-between-fixed-plates, shear-stress-inside-a-pipe]
text: In fully developed laminar flow through a circular pipe, the magnitude of the shear stress is
options:
  linear-to-wall:
    text: zero on the axis and rises linearly to the wall
    correct: true
    why: A force balance on a core of radius $r$ gives $\tau = (-dp/dx)\,r/2$, which is greatest at the wall.
  linear-to-axis:
    text: zero at the wall and rises linearly to the axis
    why: The velocity is zero at the wall, but its gradient, which sets the stress, is steepest there.
  uniform:
    text: the same at every radius
    why: A uniform stress needs a linear velocity profile, as in plain Couette flow. The profile in a pipe is parabolic.
  parabolic-to-wall:
    text: zero on the axis and rises parabolically to the wall
    why: The velocity is parabolic in $r$. The stress follows its slope, and so is linear.
  parabolic-to-axis:
    text: zero at the wall and rises parabolically to the axis
    why: A parabola with its peak on the axis describes the velocity, not the stress.
  midway:
    text: greatest midway between the axis and the wall
    why: The slope of the velocity profile keeps growing all the way to the wall.
