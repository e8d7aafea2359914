title: Form of the enlargement coefficient
topic: sudden-enlargement
difficulty: easy
marks: 1
apart_from: [enlargement-downstream-coefficient, enlargement-head-loss]
text: |
  A pipe of diameter $d$ opens abruptly into a pipe of diameter $D$. The head lost is $K V^2/2g$,
  where $V$ is the mean velocity in the pipe of diameter $d$.
ask: Which expression gives $K$?
options:
  area-ratio-squared:
    text: $(1 - d^2/D^2)^2$
    correct: true
    why: The downstream velocity is $V d^2/D^2$, and the loss is the square of the fall in velocity over $2g$.
  unsquared:
    text: $1 - d^2/D^2$
    why: This is the fractional fall in velocity. The loss goes with its square.
  diameter-ratio:
    text: $(1 - d/D)^2$
    why: Continuity brings in the ratio of the areas, $d^2/D^2$, not that of the diameters.
  downstream:
    text: $(D^2/d^2 - 1)^2$
    why: This coefficient multiplies the velocity head in the larger pipe.
  velocity-heads:
    text: $1 - d^4/D^4$
    why: This is the whole fall in velocity head, part of which is recovered as pressure.
  fourth-power-squared:
    text: $(1 - d^4/D^4)^2$
    why: The bracket holds the ratio of the velocities, $d^2/D^2$, not the ratio of the velocity heads.
