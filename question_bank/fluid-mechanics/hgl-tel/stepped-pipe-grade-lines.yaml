title: Grade lines of a stepped outlet pipe
topic: hgl-tel
difficulty: hard
given:
  H: 5 to 14 step 0.5 m
  D1: 100 to 200 step 25 mm
  D2: 200 to 350 step 50 mm
  L1: 15 to 40 step 5 m
  L2: 10 to 30 step 5 m
  Cf: 0.005 to 0.01 step 0.001
  Ke: 0.5
  g: 9.81 m/s^2
symbols:
  hv1: h_{v1}
  hv2: h_{v2}
  rise: \Delta \mathrm{HGL}
let:
  m:
    is: (D1 / D2)^2
    why: Ratio of areas, so that $V_2 = m V_1$
  K:
    is: Ke + 4 * Cf * L1 / D1 + (1 - m)^2 + (4 * Cf * L2 / D2 + 1) * m^2
    why: Entry, friction in pipe 1, enlargement, friction in pipe 2 and the jet, all as multiples of $V_1^2/(2g)$
  V1:
    is: sqrt(2 * g * H / K)
    why: Together they use up the head $H$
  hv1:
    is: V1^2 / (2 * g)
    why: Velocity head in pipe 1
  h_entry:
    is: Ke * hv1
    why: Loss at the entrance
  TEL_A:
    is: H - h_entry
    why: Total energy line at A, just inside the entrance
  HGL_A:
    is: TEL_A - hv1
    why: The hydraulic grade line lies one velocity head lower
  hv2:
    is: m^2 * hv1
    why: Velocity head in pipe 2
  h_step:
    is: (1 - m)^2 * hv1
    why: Loss at the sudden enlargement, $(V_1 - V_2)^2/(2g)$
  rise:
    is: hv1 - hv2 - h_step
    why: The velocity head given up, less the loss, reappears as pressure head
  hf1: 4 * Cf * L1 / D1 * hv1
  hf2: 4 * Cf * L2 / D2 * hv2
  TEL_B: TEL_A - hf1
  HGL_B: TEL_B - hv1
  TEL_C: TEL_B - h_step
  HGL_C: TEL_C - hv2
  TEL_out: TEL_C - hf2
  HGL_out: 0 [m]
require:
  - 1.5 <= D2 / D1 <= 2.4
  - V1 < 6.5 [m/s]
text: |
  A large open tank discharges water to the atmosphere through the horizontal line shown. The surface
  is << H >> above the axis. Pipe 1 (diameter << D1 >>, length << L1 >>) enlarges suddenly into pipe 2
  (diameter << D2 >>, length << L2 >>), which runs full. Both have a Fanning friction coefficient
  $C_f = << Cf >>$, so that $h_f = 4 C_f L V^2/(2 g D)$. Count the entry loss, $<< Ke >>\,V_1^2/(2g)$,
  friction, the enlargement loss and the velocity head of the jet. Take $g = << g >>$.
figure:
  file: stepped-pipe-grade-lines.svg
  alt: >-
    A tank, with its surface << H >> above the axis, feeds a level pipe of diameter << D1 >> and length << L1 >>.
    This opens into a pipe of diameter << D2 >> and length << L2 >>, which ends in a free jet.
follow: carry
parts:
  velocity:
    ask: the velocity in pipe 1
    answer: V1 in m/s
    decimals: 2
    marks: 2
  entrance:
    ask: the height of the hydraulic grade line above the axis, just after the entry loss has occurred,
    answer: HGL_A in m
    decimals: 2
    marks: 1
  enlargement:
    ask: the rise of the hydraulic grade line across the enlargement
    answer: rise in m
    decimals: 3
    marks: 1
mistakes:
  fanning-as-darcy:
    K: Ke + Cf * L1 / D1 + (1 - m)^2 + (Cf * L2 / D2 + 1) * m^2
    say: The coefficient given is Fanning's, so each friction term is $4 C_f L/D$.
  one-velocity-throughout:
    K: Ke + 4 * Cf * L1 / D1 + (1 - m)^2 + 4 * Cf * L2 / D2 + 1
    say: Friction in pipe 2 and the jet go with $V_2$, which is smaller than $V_1$.
  entry-drop-omitted:
    TEL_A: H
    say: The energy line drops by the entry loss as soon as the water enters the pipe.
  energy-line-reported:
    HGL_A: TEL_A
    say: That is the total energy line. The hydraulic grade line is one velocity head below it.
  lossless-enlargement:
    rise: hv1 - hv2
    say: Not all the velocity head is recovered. Subtract the enlargement loss.
  loss-taken-as-rise:
    rise: h_step
    say: The enlargement loss is the fall of the energy line, not the rise of the hydraulic grade line.
solution:
  figure:
    file: stepped-pipe-grade-lines-solution.svg
    alt: >-
      Grade lines to scale. The TEL drops from << H >> to << TEL_A >> at the entrance, falls steeply along pipe 1,
      drops at the enlargement and falls gently to the outlet. The HGL starts at << HGL_A >>, falls to << HGL_B >>,
      rises to << HGL_C >> at the enlargement and ends on the axis.
examples:
  tank-stepped-pipe-grade-lines:
    given: {H: 8 m, D1: 150 mm, L1: 25 m, D2: 300 mm, L2: 15 m, Cf: 0.01}
    expect:
      h_entry: 0.505263 m
      hf1: 6.73684 m
      h_step: 0.568421 m
      hf2: 0.126316 m
      hv1: 1.01053 m
      hv2: 0.0631579 m
      TEL_A: 7.49474 m
      TEL_B: 0.757895 m
      TEL_C: 0.189474 m
      TEL_out: 0.0631579 m
      HGL_A: 6.48421 m
      HGL_B: -0.252632 m
      HGL_C: 0.126316 m
      HGL_out: 0 m
      V1: 4.45270 m/s
      rise: 0.378947 m
