title: Full pipes under the Manning formula
topic: manning
difficulty: medium
marks: 1
pick:
  - asked: At a fixed hydraulic gradient, the discharge
    power: 8
  - asked: At a fixed hydraulic gradient, the mean velocity
    power: 2
  - asked: At a fixed discharge, the hydraulic gradient
    power: -16
  - asked: At a fixed mean velocity, the hydraulic gradient
    power: -4
text: |
  Circular pipes of different diameters $D$ run full and obey the Manning formula with the same $n$.
  << asked >> is proportional to
options:
  discharge:
    text: $D^{8/3}$
    correct: power == 8
    why: $D^{8/3}$ describes the discharge at a fixed gradient, since the area goes with $D^2$ and the velocity with $D^{2/3}$.
  velocity:
    text: $D^{2/3}$
    correct: power == 2
    why: $D^{2/3}$ describes the velocity at a fixed gradient, since the hydraulic mean depth is $D/4$.
  gradient-at-discharge:
    text: $D^{-16/3}$
    correct: power == -16
    why: $D^{-16/3}$ describes the gradient at a fixed discharge, since $Q \propto D^{8/3}\sqrt{i}$.
  gradient-at-velocity:
    text: $D^{-4/3}$
    correct: power == -4
    why: $D^{-4/3}$ describes the gradient at a fixed velocity, since $V \propto D^{2/3}\sqrt{i}$.
  constant-factor:
    text: <% if power == 8 %>$D^{5/2}$<% elif power == 2 %>$D^{1/2}$<% elif power == -16 %>$D^{-5}$<% else %>$D^{-1}$<% endif %>
    why: This power follows from a constant Darcy factor or Chezy coefficient. With a constant $n$, both change with the diameter.
