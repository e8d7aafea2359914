title: What happens at a sudden contraction
topic: sudden-contraction
difficulty: medium
marks: 2
kind: msq
apart_from: [vena-contracta-velocity]
text: |
  Water flows turbulently through a sudden contraction in a horizontal pipe. Section 1 is in the larger pipe,
  and section 2 is in the smaller pipe, just after the flow has filled it again.
ask: Which of these statements is/are true?
options:
  loss-after-vena:
    text: Most of the loss occurs downstream of the vena contracta
    correct: true
    why: The converging stream loses little. The eddies form where it spreads out again.
  lowest-pressure:
    text: The pressure at the vena contracta is lower than that at section 2
    correct: true
    why: The stream is fastest at the vena contracta, and recovers some pressure as it slows to section 2.
  hgl-falls-more:
    text: From 1 to 2 the hydraulic grade line falls more than the total energy line
    correct: true
    why: The hydraulic grade line falls by the loss and also by the gain in velocity head.
  rounding-helps:
    text: Rounding the edge of the step reduces the loss
    correct: true
    why: A rounded edge keeps the flow attached, so $C_c$ approaches 1 and $(1/C_c - 1)^2$ approaches 0.
  drop-is-loss:
    text: The fall in pressure head from 1 to 2 equals the head lost
    why: The pressure head falls by the loss plus $(V_2^2 - V_1^2)/2g$.
  larger-cc:
    text: At the same discharge, a larger coefficient of contraction means a larger loss
    why: The coefficient $(1/C_c - 1)^2$ falls as $C_c$ rises towards 1.
  linear-loss:
    text: Doubling the discharge doubles the head lost
    why: The loss is a fixed multiple of the velocity head, so it becomes four times as large.
  energy-rises:
    text: The total head rises between the vena contracta and section 2
    why: The pressure rises there, but the total head falls, because that is where the eddies are.
