title: Throttling one of two branches
topic: pipes-in-parallel
difficulty: medium
marks: 2
kind: msq
pick:
  - {shut: P, other: Q}
  - {shut: Q, other: P}
text: |
  A long main leaves a reservoir and divides at J into two branches, P and Q, which both end in a lower reservoir. Both water
  levels are fixed, and friction matters in all three pipes. A valve in branch << shut >> is now partly closed.
figure:
  file: closing-one-branch.svg
  alt: A main runs from the upper reservoir to junction J, from which branches P and Q run to the lower reservoir.
ask: Once the flow is steady again, which of these statements is/are true?
options:
  total-falls:
    text: The discharge in the main is less than before
    correct: true
    why: The system's resistance has risen while the level difference has not.
  other-rises:
    text: The discharge in << other >> is greater than before
    correct: true
    why: The main loses less head, so more is left at J to drive the flow through << other >>.
  junction-rises:
    text: The head at J is higher than before
    correct: true
    why: Less water flows in the main, so less head is lost on the way to J.
  equal-losses:
    text: The head lost in << shut >>, with its valve, equals that lost in << other >>
    correct: true
    why: Both branches run from the head at J to the level of the same reservoir.
  other-unchanged:
    text: The head lost in << other >> is the same as before
    why: The head at J rises when the main carries less, so the loss in << other >> rises with it.
  fully-diverted:
    text: Branch << other >> gains all the discharge that << shut >> loses
    why: That would leave the main's discharge, and so the head at J, unchanged, and nothing would drive the extra flow.
  total-loss-rises:
    text: The total head lost between the reservoirs is greater than before
    why: The total loss always equals the difference in level, which is fixed.
  main-steeper:
    text: The hydraulic grade line along the main is steeper than before
    why: The main carries less water, so its grade line is flatter.
