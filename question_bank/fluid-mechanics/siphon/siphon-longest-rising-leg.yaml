title: How far along a siphon its summit may lie
topic: siphon
difficulty: hard
marks: 2
given:
  H: 10 to 25 step 1 m
  zs: 3 to 5.5 step 0.25 m
  L: 300 to 900 step 50 m
  D: 200 to 400 step 50 mm
  f: 0.018 to 0.028 step 0.002
  ha: 10.3 m
  hmin: 2.4 to 3 step 0.1 m
symbols:
  ha: h_{\mathrm{atm}}
let:
  hv:
    is: H / (0.5 + f * L / D + 1)
    why: Velocity head, from the energy equation between the two surfaces
  hf:
    is: ha - hmin - zs - 1.5 * hv
    why: Head left for friction on the way up, after the lift, the velocity head and the entry loss
  L1:
    is: hf * D / (f * hv)
    why: Length of pipe that loses this head
require:
  - 0.2 [m] < hv < 0.65 [m]
  - hf > 1.2 [m]
text: |
  A siphon << L >> long and << D >> in diameter joins two open reservoirs whose levels differ by << H >>. It must cross a ridge with
  its summit << zs >> above the upper surface. To keep air in solution, the absolute pressure head at the summit must not fall
  below << hmin >> of water; the atmospheric pressure head is << ha >> of water. The Darcy friction factor is << f >>, and the
  loss coefficients of the entry and the exit are 0.5 and 1. Neglect bend losses.
  The figure is not to scale.
figure:
  file: siphon-longest-rising-leg.svg
  alt: A siphon rises through an unknown length of pipe to its summit S, << zs >> above the upper surface, and falls to a reservoir whose surface is << H >> below the upper one.
ask: the greatest permissible length of pipe from the entry to the summit
answer: L1 in m
possible: 0 < L1 < L
decimals: 1
mistakes:
  limit-ignored:
    hf: ha - zs - 1.5 * hv
    say: The absolute pressure may fall only to the stated limit, not to zero.
  velocity-head-omitted:
    hf: ha - hmin - zs - 0.5 * hv
    say: The velocity head at the summit also comes out of the pressure.
  lift-omitted:
    hf: ha - hmin - 1.5 * hv
    say: Raising the water to the summit uses part of the available suction.
examples:
  six-hundred-metre-siphon:
    given: {H: 18 m, zs: 4 m, L: 600 m, D: 250 mm, f: 0.02, hmin: 2.7 m}
    expect: {L1: 105 m}
