title: Pressure and power across a sudden enlargement
topic: sudden-enlargement
difficulty: medium
given:
  D1: 150 to 300 step 25 mm
  D2: 250 to 600 step 50 mm
  Q: 100 to 450 step 10 L/s
  p1: 40 to 120 step 5 kPa
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Velocity at section 1
  V2:
    is: Q / (pi * D2^2 / 4)
    why: Velocity at section 2
  hL:
    is: (V1 - V2)^2 / (2 * g)
    why: Loss at a sudden enlargement
  p2:
    is: p1 + rho * (V1^2 - V2^2) / 2 - rho * g * hL
    why: Energy equation between the two sections, which are at one level
  P:
    is: rho * g * Q * hL
    why: Weight of water passing each second, times the head that it loses
require:
  - 1.5 <= D2 / D1 <= 2.2
  - 4.5 [m/s] < V1 < 8 [m/s]
text: |
  Water (density << rho >>) flows at << Q >> in a horizontal pipe whose diameter increases abruptly
  from << D1 >> to << D2 >>. The gauge pressure at section 1, just before the step, is << p1 >>.
  Section 2 is where the flow has filled the larger pipe again. Neglect wall friction and take $g = << g >>$.
figure:
  file: enlargement-pressure-and-power.svg
  alt: A level pipe steps up from << D1 >> at section 1 to << D2 >> at section 2. The gauge at 1 reads << p1 >>; that at 2 is unknown.
follow: carry
parts:
  loss:
    ask: the head lost between the two sections
    answer: hL in m
    decimals: 3
    marks: 1
  pressure:
    ask: the gauge pressure at section 2
    answer: p2 in kPa
    decimals: 1
    tolerance: 0.5 %
    marks: 2
  power:
    ask: the power dissipated
    answer: P in kW
    decimals: 3
    marks: 1
mistakes:
  difference-of-squares:
    hL: (V1^2 - V2^2) / (2 * g)
    say: The loss is the square of the difference of the velocities over $2g$, not the difference of their squares.
  two-omitted:
    hL: (V1 - V2)^2 / g
    say: The denominator of the loss is $2g$.
  no-recovery:
    p2: p1 - rho * g * hL
    say: The water also slows down, which raises the pressure by more than the loss lowers it.
  lossless-bernoulli:
    p2: p1 + rho * (V1^2 - V2^2) / 2
    say: Bernoulli's equation alone leaves out the head lost in the eddies.
  mass-for-weight:
    P: rho * Q * hL * 1 [m/s^2]
    say: Head is energy per unit weight, so multiply by $\rho g Q$, not by $\rho Q$.
examples:
  enlargement-pressure-250-500:
    given: {D1: 250 mm, D2: 500 mm, Q: 300 L/s, p1: 137.34 kPa}
    expect: {hL: 1.07084 m, p2: 144343 Pa, P: 3151.49 W}
  enlargement-pressure-and-power-200-400:
    given: {D1: 200 mm, D2: 400 mm, Q: 250 L/s, p1: 117.72 kPa}
    expect: {hL: 1.81553 m, p2: 129594 Pa, P: 4452.59 W}
