title: Loss coefficients of bends and valves
topic: bends-fittings
difficulty: medium
marks: 1
kind: msq
text: |
  Water flows turbulently through a pipeline with bends and valves.
ask: Which of these statements is/are true?
options:
  can-exceed-friction:
    text: In a short line the minor losses can exceed the friction loss
    correct: true
    why: The word "minor" is only a name. The fittings dominate whenever $\sum K$ exceeds $f L/D$.
  closing-raises-k:
    text: Partly closing a valve raises its loss coefficient
    correct: true
    why: The narrower opening makes a faster jet, which loses more as it spreads out again.
  mitre-worse:
    text: A sharp 90° mitre loses more head than a smooth 90° bend at the same velocity
    correct: true
    why: The flow separates at the sharp corner, and the eddies dissipate more than in a smooth turn.
  square-law:
    text: The head lost in a given fitting varies nearly as the square of the discharge
    correct: true
    why: The loss is $K V^2/2g$, and $K$ is nearly constant in turbulent flow.
  k-in-metres:
    text: A loss coefficient has the dimension of length
    why: It is the ratio of a head loss to a velocity head, and so is a pure number.
  rougher-longer:
    text: For a given $K$ and diameter, the equivalent length is greater when the friction factor is higher
    why: $L_e = K D/f$, so a higher friction factor gives a shorter equivalent length.
  flow-falls:
    text: In steady flow the discharge leaving a partly closed valve is less than that entering it
    why: A valve dissipates head, not water. Continuity makes the two discharges equal.
  level-bend-free:
    text: A bend of constant bore loses no more head than a straight pipe of the same length
    why: Secondary flow and separation in the bend add to the loss, although the mean speed is unchanged.
