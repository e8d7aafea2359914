title: Reading a pipe's grade lines
topic: hgl-tel
difficulty: medium
marks: 2
given:
  TEL_A: 5.05 to 7.95 step 0.1 m
  hv_pipe: 0.35 to 0.8 step 0.05 m
  f_pipe: 0.016 to 0.032 step 0.001
  L: 30 to 80 step 5 m
  D: 150 to 300 step 25 mm
let:
  HGL_A:
    is: TEL_A - hv_pipe
    print: 2 decimals
    in: m
  HGL_B:
    is: HGL_A - f_pipe * L / D * hv_pipe
    print: 2 decimals
    in: m
  hv:
    is: TEL_A - HGL_A
    why: The gap between the lines is the velocity head $V^2/(2g)$
  hf:
    is: HGL_A - HGL_B
    why: In a uniform pipe both lines fall by the friction loss
  f:
    is: hf * D / (L * hv)
    why: Darcy-Weisbach equation, solved for the friction factor
require:
  - HGL_B > 1.2 [m]
  - hf > 1.5 [m]
text: |
  Sections A and B of a straight, horizontal water pipe of diameter << D >> are << L >> apart. At A the
  total energy line is << TEL_A >> above the axis and the hydraulic grade line is << HGL_A >> above it.
  At B the hydraulic grade line is << HGL_B >> above the axis. The flow is fully developed. Take the
  kinetic energy correction factor as 1.
ask: the Darcy friction factor $f$, defined by $h_f = f L V^2/(2 g D)$,
answer: f
decimals: 4
mistakes:
  lines-mixed:
    hf: TEL_A - HGL_B
    say: Measure the loss along one line. From the TEL at A to the HGL at B includes a velocity head.
  fanning-coefficient:
    f: hf * D / (4 * L * hv)
    say: That is the Fanning coefficient. The Darcy factor is four times as large.
  radius-for-diameter:
    f: hf * (D/2) / (L * hv)
    say: The Darcy-Weisbach equation takes the diameter, not the radius.
solution:
  figure:
    file: friction-factor-from-grade-lines-solution.svg
    alt: >-
      Two parallel falling lines, to scale. The TEL starts at << TEL_A >>. The HGL, << hv >> lower, falls from
      << HGL_A >> to << HGL_B >>.
examples:
  fifty-metres-of-200-mm:
    given: {TEL_A: 7 m, HGL_A: 6.45 m, HGL_B: 3.5 m, L: 50 m, D: 200 mm}
    expect: {f: 0.0214545}
