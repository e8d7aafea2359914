title: Altering a siphon
topic: siphon
difficulty: medium
marks: 2
kind: msq
text: |
  A siphon of uniform bore runs full between two open reservoirs, with both ends submerged. Each change below is made by
  itself, and is small enough for the siphon to keep running full. The friction factor is constant.
figure:
  file: siphon-changes.svg
  alt: A siphon leads from the upper reservoir A over its summit S to the lower reservoir B.
ask: Which of these statements is/are true?
options:
  raise-summit-pressure:
    text: Raising S, with the length of each leg unchanged, lowers the pressure at S
    correct: true
    why: The velocity and the losses are unchanged, so the pressure head at S falls by the added height.
  lower-b:
    text: Lowering the level in B lowers the pressure at S
    correct: true
    why: The flow is faster, so the velocity head and the losses before the summit both grow.
  outlet-valve:
    text: Partly closing a valve at the outlet raises the pressure at S
    correct: true
    why: The flow is slower, so less head is used between A and the summit.
  raise-summit-flow:
    text: Raising S, with the length of each leg unchanged, reduces the discharge
    why: The discharge depends on the level difference and the losses. The summit's height does not enter while the pipe runs full.
  inlet-valve:
    text: Partly closing a valve at the inlet raises the pressure at S
    why: The slower flow loses less in the falling leg, so the grade line at S comes closer to the level of B, and the pressure falls.
  deeper-outlet:
    text: Setting the outlet deeper in B, with the pipe's length unchanged, increases the discharge
    why: The flow is driven by the difference between the two surfaces, not by the depth of the outlet.
  altitude:
    text: A lower atmospheric pressure reduces the discharge
    why: The atmosphere presses equally on both surfaces and cancels. It limits only how high the summit may be.
  altitude-height:
    text: A lower atmospheric pressure reduces the greatest height at which S may be set
    correct: true
    why: The absolute pressure at S falls with the atmospheric pressure, so it reaches the vapour pressure at a smaller height.
