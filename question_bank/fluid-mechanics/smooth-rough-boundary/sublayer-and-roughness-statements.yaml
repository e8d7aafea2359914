title: Roughness and the viscous sublayer
topic: smooth-rough-boundary
difficulty: medium
marks: 1
kind: msq
apart_from: [classify-pipe-wall, smooth-wall-limiting-velocity, viscous-sublayer-thickness]
text: |
  Which of the following statements about fully developed turbulent flow in a pipe is/are true?
options:
  same-pipe:
    text: One pipe can be hydraulically smooth at a low discharge and rough at a high one
    correct: true
    why: The sublayer thins as the discharge rises, and uncovers the roughness.
  linear:
    text: The velocity profile in the viscous sublayer is nearly linear
    correct: true
    why: The stress is nearly constant across so thin a layer and is viscous, so $du/dy$ is constant.
  form-drag:
    text: A fully rough wall resists mainly by pressure drag on its projections
    correct: true
    why: The projections stand clear of the sublayer and shed wakes, which is why viscosity drops out of the friction law.
  polishing:
    text: Polishing a hydraulically smooth wall barely changes the loss
    correct: true
    why: Its roughness is already buried in the sublayer, where it does not disturb the flow.
  material:
    text: The roughness height alone decides whether a wall is hydraulically smooth
    why: What counts is the roughness relative to the sublayer, whose thickness depends on the flow.
  thickens:
    text: The viscous sublayer thickens as the discharge rises
    why: Its thickness is $11.6\,\nu/u_*$, and the shear velocity rises with the discharge.
  no-stress:
    text: A hydraulically smooth wall carries no shear stress
    why: No slip holds on every wall. A smooth wall carries the viscous stress $\mu\,du/dy$.
  inverted:
    text: A wall is fully rough when the sublayer is much thicker than the roughness
    why: A thick sublayer buries the roughness and makes the wall hydraulically smooth.
