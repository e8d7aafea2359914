title: Fitting a bell-mouth to a tank's outlet
topic: entry-exit-loss
difficulty: medium
marks: 2
given:
  L: 2 to 12 step 0.5 m
  D: 100 to 250 step 25 mm
  f: 0.016 to 0.028 step 0.002
  K1: one of 0.5, 0.8, 0.9
  K2: one of 0.04, 0.05, 0.06, 0.1
symbols:
  gain: \Delta Q/Q
let:
  Kf:
    is: f * L / D
    why: Friction loss, in velocity heads
  N1:
    is: K1 + Kf + 1
    why: Velocity heads used at first, by the entry, friction and the jet
  N2:
    is: K2 + Kf + 1
    why: Velocity heads used with the bell-mouth
  gain:
    is: sqrt(N1 / N2) - 1
    why: The head $N V^2/2g$ is unchanged, so the discharge varies as $1/\sqrt{N}$
require:
  - L / D >= 15
text: |
  A tank with a constant water level discharges to the atmosphere through a pipe << L >> long and << D >> in
  diameter. The pipe's entry, whose loss coefficient is << K1 >>, is replaced by a bell-mouth whose coefficient
  is << K2 >>. The Darcy friction factor stays at << f >>.
ask: the increase in the discharge
answer: gain in %
decimals: 2
mistakes:
  root-missed:
    gain: N1 / N2 - 1
    say: The head fixes $V^2$, so the ratio of the discharges takes a square root.
  jet-omitted:
    N1: K1 + Kf
    N2: K2 + Kf
    say: The jet carries one velocity head away, both before and after the change.
  friction-omitted:
    Kf: 0
    say: Wall friction uses part of the head, and so dilutes the gain.
examples:
  six-metre-outlet:
    given: {L: 6 m, D: 150 mm, f: 0.02, K1: 0.5, K2: 0.05}
    expect: {gain: 11.5008 %}
