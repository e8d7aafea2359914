title: Two tanks coming towards one level
topic: reservoir-pipeline
difficulty: hard
marks: 2
given:
  A1: 10 to 40 step 2 m^2
  A2: 8 to 30 step 2 m^2
  H1: 3 to 6 step 0.5 m
  H2: 0.5 to 2 step 0.25 m
  L: 20 to 100 step 10 m
  D: one of 80, 100, 125, 150 mm
  f: 0.02 to 0.03 step 0.002
  g: 9.81 m/s^2
let:
  K:
    is: 0.5 + f * L / D + 1
    why: Velocity heads lost at the entry, in friction and at the exit
  c:
    is: pi * D^2 / 4 * sqrt(2 * g / K)
    why: When the levels differ by $h$, the discharge is $c \sqrt{h}$
  Ae:
    is: A1 * A2 / (A1 + A2)
    why: One level falls while the other rises, so $-dh/dt = Q/A_1 + Q/A_2 = Q/A_e$
  t:
    is: 2 * Ae * (sqrt(H1) - sqrt(H2)) / c
    why: Integrate $dt = -A_e\,dh/(c \sqrt{h})$ from $H_1$ to $H_2$
text: |
  Two open tanks with vertical sides have plan areas of << A1 >> and << A2 >>, and the first has the higher water level. They
  are joined by a submerged pipe << L >> long and << D >> in diameter. The Darcy friction factor is constant at << f >>, and
  the loss coefficients of the entry and the exit are 0.5 and 1. Treat the flow as steady at each instant, and take $g = << g >>$.
ask: the time for the difference in level to fall from << H1 >> to << H2 >>
answer: t in min
decimals: 2
mistakes:
  one-level-fixed:
    Ae: A1
    say: The second tank fills while the first empties, so the difference closes faster than the first level falls.
  initial-discharge:
    t: Ae * (H1 - H2) / (c * sqrt(H1))
    say: The discharge falls with the difference in level. Integrate instead of using its first value.
  areas-added:
    Ae: A1 + A2
    say: The rates $Q/A_1$ and $Q/A_2$ add, so it is the reciprocals of the areas that add.
examples:
  four-metres-to-one:
    given: {A1: 20 m^2, A2: 12 m^2, H1: 4 m, H2: 1 m, L: 50 m, D: 100 mm, f: 0.024}
    expect: {t: 26.4039 min}
