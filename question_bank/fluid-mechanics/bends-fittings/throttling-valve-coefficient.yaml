title: Throttling a gravity main
topic: bends-fittings
difficulty: hard
marks: 2
given:
  L: 40 to 300 step 10 m
  D: 100 to 300 step 25 mm
  f: 0.016 to 0.028 step 0.002
  Kb: 0.4 to 1.2 step 0.1
  K0: one of 0.15, 0.2
  cut: one of 20, 25, 30, 35, 40, 45, 55, 60 %
symbols:
  cut: x
let:
  Kp:
    is: 0.5 + f * L / D + 2 * Kb + 1
    why: Velocity heads lost at the entry, in friction, at the two bends and at the exit
  N:
    is: (Kp + K0) / (1 - cut)^2
    why: The level difference is unchanged, so the total coefficient varies as $1/Q^2$, and $Q$ falls by the fraction $x$
  K:
    is: N - Kp
    why: The valve supplies all that the rest of the line does not
require:
  - f * L / D < 25
text: |
  Two reservoirs with fixed levels are joined by a pipe << L >> long and << D >> in diameter, whose Darcy
  friction factor is constant at << f >>. The loss coefficients are 0.5 for the entry, << Kb >> for each of two
  bends, 1 for the exit and << K0 >> for a gate valve when it is fully open. The valve is now partly closed, so that the
  discharge falls by << cut >>.
figure:
  file: throttling-valve-coefficient.svg
  alt: A pipe << L >> long and << D >> in diameter runs from an upper reservoir to a lower one through two right-angle bends and a valve.
ask: the loss coefficient of the partly closed valve, based on the velocity in the pipe,
answer: K
decimals: 2
mistakes:
  square-missed:
    N: (Kp + K0) / (1 - cut)
    say: Losses vary as the square of the discharge, so the total coefficient varies as $1/Q^2$.
  total-reported:
    K: N
    say: That is the coefficient of the whole line. Subtract the share of the pipe, its ends and its bends.
  friction-only:
    Kp: f * L / D
    say: The entry, the bends and the exit also resist the flow, before and after throttling.
examples:
  flow-cut-by-two-fifths:
    given: {L: 120 m, D: 200 mm, f: 0.02, Kb: 0.8, K0: 0.2, cut: 40 %}
    expect: {K: 27.4}
