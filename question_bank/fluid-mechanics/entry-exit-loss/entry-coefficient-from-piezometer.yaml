title: Measuring the loss at a pipe's entry
topic: entry-exit-loss
difficulty: medium
marks: 2
given:
  D: 50 to 150 step 25 mm
  Q: 5 to 60 step 1 L/s
  L: 1 to 3 step 0.5 m
  f: 0.018 to 0.026 step 0.002
  K0: 0.4 to 0.9 step 0.01
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  dh:
    is: (1 + K0 + f * L / D) * (Q / (pi * D^2 / 4))^2 / (2 * g)
    print: 3 figures
  hv:
    is: V^2 / (2 * g)
    why: Velocity head
  hf:
    is: f * L / D * hv
    why: Friction between the entry and the tapping
  K:
    is: (dh - hv - hf) / hv
    why: The piezometer stands below the surface by the velocity head, the friction loss and the entry loss $K h_v$
require:
  - 2 [m/s] < V < 4 [m/s]
  - 12 <= L / D <= 30
text: |
  Water leaves a large tank at << Q >> through a horizontal pipe of diameter << D >>. In a piezometer at P,
  << L >> from the entry, the water stands << dh >> below the surface in the tank. The Darcy friction factor
  over this length is << f >>. Take $g = << g >>$ and the kinetic energy correction factor as 1.
figure:
  file: entry-coefficient-from-piezometer.svg
  alt: A level pipe of diameter << D >> leaves a tank. A piezometer at P, << L >> from the entry, shows a level << dh >> below the tank's surface.
ask: the loss coefficient of the entry, based on the velocity head in the pipe,
answer: K
decimals: 3
tolerance: 0.015
mistakes:
  velocity-head-omitted:
    K: (dh - hf) / hv
    say: A piezometer reads the hydraulic grade line, which lies one velocity head below the total energy line.
  friction-omitted:
    hf: 0 [m]
    say: Wall friction between the entry and the tapping accounts for part of the fall.
examples:
  hundred-millimetre-outlet:
    given: {D: 100 mm, Q: 24 L/s, L: 2 m, f: 0.02, dh: 0.95 m}
    expect: {K: 0.596089}
