title: Levels needed to transfer a flow
topic: reservoir-pipeline
difficulty: medium
marks: 2
given:
  Q: 40 to 300 step 10 L/s
  L: 40 to 250 step 10 m
  D: 150 to 350 step 25 mm
  Cf: 0.004 to 0.008 step 0.0005
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  hv:
    is: V^2 / (2 * g)
    why: Velocity head
  h_entry:
    is: 0.5 * hv
    why: Loss at the entry
  hf:
    is: 4 * Cf * L / D * hv
    why: Friction loss
  h_exit:
    is: hv
    why: The whole velocity head is lost at the exit
  H:
    is: h_entry + hf + h_exit
    why: Both surfaces are still and open to the air, so their levels differ by the sum of the losses
require:
  - 1.8 [m/s] < V < 4 [m/s]
  - 4 < 4 * Cf * L / D < 18
text: |
  Water is to flow by gravity at << Q >> from one large open tank to another, through a horizontal pipe << L >> long and
  << D >> in diameter. The entry is square-edged (loss coefficient 0.5) and the exit is submerged. The Fanning friction
  coefficient, defined by $h_f = 4 C_f L V^2/(2 g D)$, is << Cf >>. Count all losses and take $g = << g >>$.
ask: the difference needed between the two water levels
answer: H in m
decimals: 2
tolerance: 1 %
solution:
  figure:
    file: two-tanks-level-difference-grades.svg
    alt: The total energy line drops at the entry, falls steadily along the pipe and drops again at the exit. The hydraulic grade line runs one velocity head below it and ends at the lower surface.
mistakes:
  friction-only:
    H: hf
    say: Add the losses at the entry and the exit, 1.5 velocity heads in all.
  exit-twice:
    h_exit: 2 * hv
    say: The exit loss is the velocity head itself. Do not add it again as kinetic energy.
  fanning-as-darcy:
    hf: Cf * L / D * hv
    say: A Fanning coefficient needs the factor 4 in the friction loss.
examples:
  two-tanks-level-difference:
    given: {Q: 300 L/s, L: 400 m, D: 300 mm, Cf: 0.008}
    expect: {V: 4.24413 m/s, h_entry: 0.459038 m, hf: 39.1713 m, h_exit: 0.918076 m, H: 40.5484 m}
