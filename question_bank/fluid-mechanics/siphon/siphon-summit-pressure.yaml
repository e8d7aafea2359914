title: Pressure at the summit of a siphon
topic: siphon
difficulty: hard
marks: 2
apart_from: [siphon-longest-rising-leg]
given:
  H: 4 to 12 step 0.5 m
  zs: 1.5 to 4.5 step 0.25 m
  L1: 20 to 80 step 5 m
  L2: 80 to 300 step 10 m
  D: 150 to 350 step 50 mm
  f: 0.018 to 0.028 step 0.002
  patm: 101.3 kPa
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  hv:
    is: H / (0.5 + f * (L1 + L2) / D + 1)
    why: Velocity head, from the energy equation between the two surfaces
  hL:
    is: (0.5 + f * L1 / D) * hv
    why: Head lost between the upper reservoir and the summit
  hs:
    is: -zs - hv - hL
    why: Gauge pressure head at the summit, from the energy equation between the upper surface and S
  ps:
    is: patm + rho * g * hs
    why: Absolute pressure
require:
  - ps > 30 [kPa]
  - 0.2 [m] < hv < 0.8 [m]
text: |
  A siphon of diameter << D >> carries water over a ridge between two open reservoirs whose levels differ by << H >>. Its summit S is
  << zs >> above the upper surface. The pipe is << L1 >> long from the entry to S, and << L2 >> long from S to the submerged exit. The Darcy
  friction factor is << f >>, and the loss coefficients of the entry and the exit are 0.5 and 1; neglect bend losses. Take atmospheric
  pressure as << patm >>, the density as << rho >> and $g = << g >>$.
  The figure is not to scale.
figure:
  file: siphon-summit-pressure.svg
  alt: A siphon rises through << L1 >> of pipe to its summit S, << zs >> above the upper surface, and falls through << L2 >> of pipe to a reservoir whose surface is << H >> below the upper one.
ask: the absolute pressure at the summit
answer: ps in kPa
possible: 0 < ps < patm
decimals: 1
tolerance: 0.6 kPa
solution:
  figure:
    file: siphon-summit-pressure-grades.svg
    alt: The grade lines fall steadily from the upper surface to the lower. The summit of the pipe stands well above the hydraulic grade line, so it is under suction.
mistakes:
  velocity-head-omitted:
    hs: -zs - hL
    say: The water at the summit is moving, and its velocity head also comes out of the pressure.
  hydrostatic:
    hs: -zs
    say: That is the pressure with no flow. The velocity head and the losses on the way up lower it further.
  suction-reported:
    ps: -rho * g * hs
    say: That is the amount by which the pressure is below atmospheric. Subtract it from the atmospheric pressure.
  whole-length:
    hL: (0.5 + f * (L1 + L2) / D) * hv
    say: Only the pipe between the entry and the summit affects the energy equation between those points.
examples:
  ridge-of-three-metres:
    given: {H: 8 m, zs: 3 m, L1: 40 m, L2: 160 m, D: 200 mm, f: 0.02}
    expect: {ps: 51.7937 kPa}
