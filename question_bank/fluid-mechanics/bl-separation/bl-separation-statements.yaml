title: Conditions for separation
topic: bl-separation
difficulty: medium
marks: 1
kind: msq
text: |
  A steady, two-dimensional boundary layer flows in the $x$ direction over a smooth, fixed wall.
  Which of the following statements about its separation is/are true?
options:
  zero-shear:
    text: The wall shear stress is zero at the point of separation
    correct: true
    why: Separation is where $du/dy$ at the wall passes from positive to negative.
  needs-adverse:
    text: It requires $dp/dx > 0$
    correct: true
    why: Only a rising pressure can stop and reverse the slow fluid near the wall.
  turbulent-later:
    text: A turbulent layer resists it better than a laminar one
    correct: true
    why: Turbulent mixing carries momentum to the fluid near the wall.
  suction:
    text: Suction through the wall can delay it
    correct: true
    why: Suction removes the slowest fluid before the pressure rise can reverse it.
  always:
    text: Every adverse pressure gradient causes it
    why: An adverse gradient is necessary but not sufficient. A layer can survive a mild or short one.
  zero-gradient:
    text: It occurs at the section where $dp/dx = 0$
    why: At the pressure minimum the layer is still attached. It can separate only after the pressure has begun to rise.
  accelerating:
    text: It is promoted by acceleration of the outer stream
    why: An accelerating stream has a falling pressure, which pushes the slow fluid onwards.
  edge-slope:
    text: It is identified by $du/dy = 0$ at the outer edge of the layer
    why: The gradient fades at the edge of every boundary layer. The test for separation is made at the wall.
