title: Supply from an overhead tank
topic: reservoir-pipeline
difficulty: medium
marks: 2
given:
  H: 8 to 35 step 1 m
  L: 100 to 1000 step 50 m
  D: 150 to 500 step 50 mm
  Cf: 0.004 to 0.009 step 0.0005
  g: 9.81 m/s^2
let:
  Kf:
    is: 4 * Cf * L / D
    why: Friction loss, in velocity heads
  V:
    is: sqrt(2 * g * H / (Kf + 1))
    why: The head covers friction and the velocity head of the jet
  Q:
    is: pi * D^2 / 4 * V
    why: Discharge
require:
  - 1 [m/s] < V < 4.5 [m/s]
text: |
  The water surface in an overhead tank stays << H >> above the open end of a pipe << L >> long and << D >> in diameter,
  which discharges to the atmosphere. The Fanning friction coefficient, defined by $h_f = 4 C_f L V^2/(2 g D)$, is
  << Cf >>. Allow for friction and the velocity head at the outlet, but neglect entry and bend losses. Take $g = << g >>$.
figure:
  file: overhead-tank-discharge.svg
  alt: A pipe << L >> long and << D >> in diameter slopes down from a tank to a free outlet << H >> below the surface.
ask: the discharge
answer: Q in L/s
decimals: 1
mistakes:
  fanning-as-darcy:
    Kf: Cf * L / D
    say: A Fanning coefficient needs the factor 4. Without it the discharge comes out nearly double.
  torricelli:
    V: sqrt(2 * g * H)
    say: $\sqrt{2 g H}$ holds for an orifice. In a long pipe, friction uses most of the head.
  radius-for-diameter:
    Kf: 4 * Cf * L / (D / 2)
    say: The friction formula contains the diameter, not the radius.
examples:
  overhead-tank-fanning:
    given: {H: 30 m, L: 1000 m, D: 600 mm, Cf: 0.04}
    expect: {V: 1.48290 m/s, Q: 0.419281 m^3/s}
  overhead-tank-darcy:
    given: {H: 30 m, L: 1000 m, D: 600 mm, Cf: 0.01}
    expect: {V: 2.94933 m/s, Q: 0.833902 m^3/s}
