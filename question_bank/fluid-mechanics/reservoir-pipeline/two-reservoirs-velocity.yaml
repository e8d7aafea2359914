title: Velocity in a link between two reservoirs
topic: reservoir-pipeline
difficulty: easy
marks: 1
apart_from: [two-tanks-level-difference, overhead-tank-discharge]
given:
  H: 2 to 12 step 0.5 m
  L: 40 to 200 step 10 m
  D: 150 to 400 step 50 mm
  f: 0.016 to 0.032 step 0.002
  g: 9.81 m/s^2
let:
  K:
    is: 0.5 + f * L / D + 1
    why: Velocity heads lost at the entry, in friction and at the exit
  V:
    is: sqrt(2 * g * H / K)
    why: The losses use up the whole difference in level
  Q: pi * D^2 / 4 * V
require:
  - 4 < f * L / D < 15
  - V < 4.5 [m/s]
text: |
  Two reservoirs whose levels differ by << H >> are joined by a pipe << L >> long and << D >> in diameter. The Darcy friction
  factor is << f >>, and the loss coefficients of the entry and the exit are 0.5 and 1. Take $g = << g >>$.
figure:
  file: two-reservoirs-velocity.svg
  alt: A submerged pipe << L >> long and << D >> in diameter joins two reservoirs whose surfaces are << H >> apart in level.
ask: the mean velocity in the pipe
answer: V in m/s
decimals: 2
tolerance: 1 %
mistakes:
  friction-only:
    K: f * L / D
    say: The pipe is short enough for the entry and exit losses to matter.
  exit-twice:
    K: 0.5 + f * L / D + 2
    say: The exit loss is the pipe's velocity head. Count it once.
  fanning-form:
    K: 0.5 + 4 * f * L / D + 1
    say: The factor 4 goes with the Fanning coefficient, not with the Darcy factor.
examples:
  two-reservoirs-velocity:
    given: {H: 8 m, L: 2000 m, D: 200 mm, f: 0.04}
    expect: {V: 0.625247 m/s, Q: 0.0196427 m^3/s}
