title: Oil warmed on its way into a narrower pipe
topic: reynolds-number
difficulty: medium
marks: 2
given:
  Re1: 300 to 1500 step 50
  D1: 100 to 200 step 25 mm
  D2: 50 to 90 step 10 mm
  nu1: 80 to 200 step 10 mm^2/s
  nu2: 20 to 60 step 5 mm^2/s
let:
  V1:
    is: Re1 * nu1 / D1
    why: Mean velocity in the first pipe, from its Reynolds number
  V2:
    is: V1 * (D1 / D2)^2
    why: Continuity
  Re2:
    is: V2 * D2 / nu2
    why: Reynolds number of the warm oil in the second pipe
require:
  - V1 > 0.3 [m/s]
  - V2 < 3.5 [m/s]
text: |
  Oil flows steadily through the two pipes shown. In pipe 1, of diameter << D1 >>, its kinematic
  viscosity is << nu1 >> and the Reynolds number is << Re1 >>. The oil is heated at the joint, so
  that in pipe 2, of diameter << D2 >>, its kinematic viscosity is << nu2 >>. Neglect the change
  of density.
figure:
  file: reynolds-after-heating-and-reducer.svg
  alt: Pipe 1, of diameter << D1 >>, leads into the narrower pipe 2, of diameter << D2 >>.
ask: the Reynolds number in pipe 2
answer: Re2
decimals: 0
mistakes:
  same-velocity:
    V2: V1
    say: The discharge is the same in both pipes, so the oil speeds up in the narrower one.
  diameter-ratio-unsquared:
    V2: V1 * D1 / D2
    say: Velocity varies inversely with area, so the ratio of diameters is squared.
  cold-viscosity:
    Re2: V2 * D2 / nu1
    say: Use the viscosity that the oil has in pipe 2, after heating.
examples:
  150-to-80-mm:
    given: {Re1: 600, D1: 150 mm, D2: 80 mm, nu1: 120 mm^2/s, nu2: 40 mm^2/s}
    expect: {Re2: 3375.00}
