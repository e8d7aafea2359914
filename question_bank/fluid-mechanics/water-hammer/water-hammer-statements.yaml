title: What governs a water-hammer surge
topic: water-hammer
difficulty: medium
marks: 1
kind: msq
text: |
  A valve at the end of a pipe of length $L$, fed by a reservoir, is shut completely. Pressure waves travel along the pipe at the
  speed $c$. Neglect friction.
ask: Which of these statements is/are true?
options:
  proportional-to-velocity:
    text: For an instantaneous closure, the surge is proportional to the initial velocity
    correct: true
    why: Joukowsky's equation gives $\Delta p = \rho c V$.
  elastic-wall:
    text: A more flexible pipe wall reduces the surge of an instantaneous closure
    correct: true
    why: A wall that stretches lowers the wave speed, and the surge $\rho c V$ with it.
  slow-closure:
    text: Closing the valve steadily over a time much longer than $2L/c$ reduces the surge
    correct: true
    why: Waves reflected from the reservoir return and relieve the pressure before the valve has shut.
  below-static:
    text: After an instantaneous closure, the pressure at the valve later falls below its static value
    correct: true
    why: The wave reflected from the reservoir leaves the water moving away from the valve, which causes a drop after the time $2L/c$.
  proportional-to-length:
    text: For an instantaneous closure, the surge is proportional to $L$
    why: The surge $\rho c V$ does not contain the length, which sets only how long the surge lasts.
  wave-at-flow-speed:
    text: Doubling the initial velocity doubles the speed of the wave
    why: The wave speed depends on the liquid's compressibility and density and on the wall, not on the flow.
  incompressible:
    text: A liquid of the same density but a higher bulk modulus gives a smaller surge
    why: A stiffer liquid carries a faster wave, so the surge $\rho c V$ is larger.
  period:
    text: After the closure, the pressure at the valve repeats with the period $L/c$
    why: A full cycle takes four passages along the pipe, so the period is $4L/c$.
