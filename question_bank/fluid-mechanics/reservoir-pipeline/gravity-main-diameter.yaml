title: Sizing a short gravity main
topic: reservoir-pipeline
difficulty: hard
marks: 2
given:
  Q: 100 to 600 step 20 L/s
  H: 2 to 8 step 0.5 m
  L: 40 to 160 step 10 m
  f: 0.016 to 0.026 step 0.002
  Kv: 2 to 6 step 0.5
  g: 9.81 m/s^2
let:
  K:
    is: 0.5 + Kv + 1
    why: Sum of the coefficients of the entry, the valve and the exit
  D:
    solve: H = (K + f * L / D) * 8 * Q^2 / (pi^2 * g * D^4)
    between: 0.02 [m] to 3 [m]
    why: The losses use up the level difference, and $V^2/2g = 8 Q^2/(\pi^2 g D^4)$. Solve by trial
require:
  - Q / (pi * D^2 / 4) < 4 [m/s]
text: |
  A pipe << L >> long is to carry << Q >> of water between two reservoirs whose levels differ by << H >>. The loss coefficients
  are 0.5 for the entry, << Kv >> for a valve and 1 for the exit. Take the Darcy friction factor as << f >>, whatever the
  diameter, and $g = << g >>$.
figure:
  file: gravity-main-diameter.svg
  alt: A pipe << L >> long and of unknown diameter, with a valve of coefficient << Kv >>, joins two reservoirs << H >> apart in level.
ask: the diameter that gives exactly this discharge
answer: D in mm
decimals: 0
tolerance: 1 %
mistakes:
  friction-only:
    K: 0
    say: In so short a pipe the minor losses are comparable with friction, and cannot be dropped.
  valve-omitted:
    K: 1.5
    say: The valve's loss adds to those of the entry and the exit.
  fanning-form:
    f: 4 * f
    say: The factor 4 goes with the Fanning coefficient, not with the Darcy factor.
examples:
  hundred-metre-main:
    given: {Q: 300 L/s, H: 4 m, L: 100 m, f: 0.02, Kv: 3}
    expect: {D: 368.573 mm}
