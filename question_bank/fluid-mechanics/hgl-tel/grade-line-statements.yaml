title: Behaviour of the grade lines
topic: hgl-tel
difficulty: medium
marks: 2
kind: msq
apart_from:
  - enlargement-discharge-from-piezometers
  - stepped-pipe-grade-lines
  - friction-factor-from-grade-lines
text: |
  Water flows steadily through a full pipeline. Which of the following statements about its hydraulic
  grade line (HGL) and total energy line (TEL), drawn for gauge pressures, is/are true?
options:
  gap:
    text: The TEL lies above the HGL by the velocity head
    correct: true
    why: The HGL is $z + p/(\rho g)$, and the TEL adds $V^2/(2g)$ to it.
  enlargement:
    text: The HGL rises across a sudden enlargement
    correct: true
    why: At an enlargement the velocity head falls by more than the loss, and the rest becomes pressure head.
  suction:
    text: The pressure is below atmospheric wherever the pipe lies above the HGL
    correct: true
    why: The height of the HGL above the pipe is the gauge pressure head, which is negative where the pipe is the higher.
  parallel:
    text: The two lines are parallel along a pipe of uniform diameter
    correct: true
    why: A uniform pipe has a constant velocity head, so the gap between the lines is constant.
  never-rises:
    text: The HGL cannot rise in the direction of flow unless there is a pump
    why: Only the TEL needs a pump to rise. The HGL also rises where the flow slows down.
  tel-enlargement:
    text: The TEL rises across a sudden enlargement
    why: Eddies at an enlargement dissipate energy, so the TEL drops there.
  follows-pipe:
    text: The HGL of a uniform pipe is always parallel to the axis of the pipe
    why: The HGL falls at the friction slope $h_f/L$, whatever the slope at which the pipe is laid.
  pressure-only:
    text: The height of the HGL above the datum is the pressure head alone
    why: The HGL stands at $z + p/(\rho g)$ above the datum. The pressure head alone is its height above the pipe.
solution:
  text: The chart shows a line between two reservoirs, with a pump at 20 m and a sudden enlargement at 50 m.
  figure:
    file: grade-line-statements-solution.svg
    alt: >-
      Grade lines between two reservoirs. Both drop at the entrance, fall in parallel along each pipe and jump up
      at the pump. At the enlargement the TEL drops while the HGL rises. At the exit the TEL drops to the surface.
