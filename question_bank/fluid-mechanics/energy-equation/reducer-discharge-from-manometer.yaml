title: A vertical reducer used as a flow meter
topic: energy-equation
difficulty: hard
marks: 2
given:
  D1: 150 to 250 step 25 mm
  D2: 100 to 150 step 25 mm
  dz: 0.4 to 0.9 step 0.1 m
  x: 80 to 240 step 10 mm
  S: 0.8 to 0.92 step 0.02
  Sm: 13.6
  K: 0.1 to 0.2 step 0.02
  g: 9.81 m/s^2
let:
  h:
    is: x * (Sm / S - 1)
    why: The manometer reads the fall in piezometric head, so the height between the tappings is already included
  m:
    is: (D2 / D1)^2
    why: Ratio of areas, so that $V_1 = m V_2$
  V2:
    is: sqrt(2 * g * h / (1 - m^2 + K))
    why: The energy equation gives $h = (V_2^2 - V_1^2)/(2g) + K V_2^2/(2g)$
  Q:
    is: V2 * pi * D2^2 / 4
    why: Discharge
require:
  - 0.5 <= D2 / D1 <= 0.72
text: |
  Oil of specific gravity << S >> flows upward through a vertical reducer, from a diameter of << D1 >>
  at section 1 to << D2 >> at section 2, which is << dz >> higher. A U-tube mercury manometer (specific
  gravity << Sm >>) joins the two sections through leads full of the oil, and shows a level
  difference of << x >>. The head lost between the sections is $<< K >>\,V_2^2/(2g)$. Take $g = << g >>$
  and the kinetic energy correction factor as 1.
ask: the discharge
answer: Q in L/s
decimals: 1
mistakes:
  rise-counted-twice:
    h: x * (Sm / S - 1) - dz
    say: A differential manometer reads the difference in $z + p/(\rho g)$. Do not subtract the rise again.
  manometer-under-water:
    h: x * (Sm - 1)
    say: The liquid above the mercury is oil, so the factor is $S_m/S - 1$.
  loss-omitted:
    V2: sqrt(2 * g * h / (1 - m^2))
    say: Part of the fall in piezometric head is lost, so less is left to speed up the oil.
  approach-velocity-omitted:
    V2: sqrt(2 * g * h / (1 + K))
    say: The oil already has a velocity head at section 1. Keep $V_1^2/(2g)$ in the energy equation.
examples:
  200-to-125-mm:
    given: {D1: 200 mm, D2: 125 mm, dz: 0.6 m, x: 150 mm, S: 0.86, K: 0.14}
    expect: {Q: 81.5439 L/s}
