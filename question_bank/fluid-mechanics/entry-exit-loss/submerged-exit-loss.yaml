title: A pipe that ends under water
topic: entry-exit-loss
difficulty: easy
marks: 1
apart_from:
  - throttling-valve-coefficient
  - culvert-end-losses-share
  - grade-line-after-a-pump
  - gravity-main-diameter
  - tank-levels-closing-time
  - two-reservoirs-velocity
  - siphon-longest-rising-leg
  - siphon-summit-pressure
variables:
  x: 1
let:
  K:
    is: at((1 - x)^2, x, 0)
    why: The exit is a sudden enlargement whose area ratio $x = A_1/A_2$ tends to zero
text: |
  A pipe discharges below the surface of a large reservoir. The velocity $V$ is uniform across the pipe.
ask: What is the head lost at the exit?
options:
  one:
    text: $V^2/2g$
    correct: true
    why: The jet comes to rest in the reservoir with no rise in pressure, so one whole velocity head is dissipated.
  half:
    text: $0.5\,V^2/2g$
    why: Half a velocity head is the loss at a square-edged entry.
  one-and-a-half:
    text: $1.5\,V^2/2g$
    why: One and a half velocity heads is the loss at a square-edged entry and an exit together.
  two:
    text: $V^2/g$
    why: This counts the velocity head twice, once as a loss and once as carried away by the jet.
  zero:
    text: Zero
    why: None of the jet's kinetic energy is recovered as pressure; it is all dissipated by mixing.
examples:
  exit-loss-coefficient:
    expect: {K: 1.00000}
