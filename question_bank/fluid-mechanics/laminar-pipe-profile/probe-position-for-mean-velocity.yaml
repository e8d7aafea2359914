title: Where a probe reads the mean velocity
topic: laminar-pipe-profile
difficulty: easy
marks: 1
given:
  D: 70 to 300 step 5 mm
variables:
  s: 1
symbols:
  ratio: \frac{u_{\max}}{V}
let:
  ratio:
    is: 1 / integral((1 - s^2) * 2 * s, s, 0, 1)
    why: Average the parabola $u/u_{\max} = 1 - s^2$ over the area, with $s = r/R$
  s_m:
    is: sqrt(1 - 1 / ratio)
    why: The local velocity equals the mean where $1 - s^2 = V/u_{\max}$
  y:
    is: (1 - s_m) * D / 2
    why: Distance from the wall
text: |
  A single small probe is to read the mean velocity directly in a pipe of diameter << D >>, in which
  the flow is laminar and fully developed.
ask: the distance of the probe from the nearest point of the wall
answer: y in mm
possible: 0 < y < D / 2
decimals: 1
mistakes:
  measured-from-the-axis:
    y: s_m * D / 2
    say: That is the distance from the axis. Subtract it from the radius.
  half-the-radius:
    s_m: 1/2
    say: The profile is parabolic, not linear. At half the radius the velocity is still 1.5 times the mean.
  plates-ratio:
    ratio: 3/2
    say: The peak is 1.5 times the mean between plates. In a pipe it is twice the mean.
examples:
  laminar-pipe-velocity-ratio:
    given: {D: 200 mm}
    expect: {ratio: 2.00000, s_m: 0.707107, y: 29.2893 mm}
