title: Four velocity profiles near a wall
topic: bl-separation
difficulty: easy
marks: 1
apart_from: [bl-separation-statements, bl-pressure-gradient-at-separation]
pick:
  - {verge: P, reversed: R, laminar: S, full: Q}
  - {verge: Q, reversed: S, laminar: P, full: R}
  - {verge: R, reversed: P, laminar: Q, full: S}
  - {verge: S, reversed: Q, laminar: R, full: P}
text: |
  The figure shows four velocity profiles in steady boundary layers, each with the free stream running from left to right.
  Which one is found at a point of separation?
figure:
  file: bl-profile-at-separation.svg
  alt: >-
    Four profiles of velocity against height above a wall.
    <% for name in ["P", "Q", "R", "S"] %>In << name >> the velocity
    <% if verge == name %>leaves zero with no gradient, then rises in an S shape.
    <% elif reversed == name %>points upstream near the wall and downstream higher up.
    <% elif laminar == name %>rises steadily from the wall along a parabola.
    <% else %>rises very steeply at the wall and is nearly uniform above.
    <% endif %><% endfor %>
options:
  verge:
    text: Profile << verge >>
    correct: true
    why: In << verge >> the gradient $du/dy$ is zero at the wall, so the wall shear stress has just vanished.
  reversed:
    text: Profile << reversed >>
    why: In << reversed >> the flow near the wall is already reversed, so it lies downstream of separation.
  laminar:
    text: Profile << laminar >>
    why: In << laminar >> the gradient at the wall is positive, so the layer is attached.
  full:
    text: Profile << full >>
    why: The steep gradient at the wall in << full >> marks a firmly attached turbulent layer.
