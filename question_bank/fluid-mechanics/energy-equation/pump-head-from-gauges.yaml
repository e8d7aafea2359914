title: Head of a pump on test
topic: energy-equation
difficulty: medium
marks: 2
apart_from: [pump-efficiency-from-gauges]
given:
  Q: 30 to 100 step 5 L/s
  D1: 150 to 250 step 25 mm
  D2: one of 100, 125 mm
  p_vac: 15 to 50 step 5 kPa
  p2: 100 to 260 step 10 kPa
  dz: 0.8 to 2 step 0.1 m
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Velocity in the suction pipe
  V2:
    is: Q / (pi * D2^2 / 4)
    why: Velocity in the delivery pipe
  dp:
    is: p2 + p_vac
    why: Rise in pressure. A vacuum is a negative gauge pressure, so the two readings add
    in: kPa
  Hp:
    is: dp / (rho * g) + (V2^2 - V1^2) / (2 * g) + dz
    why: The pump's head is the gain in total head from 1 to 2
require:
  - V1 < 3 [m/s]
  - 3.5 [m/s] < V2 < 6.5 [m/s]
text: |
  A pump delivers << Q >> of water (density << rho >>). At section 1 of the << D1 >> suction pipe the
  pressure is << p_vac >> below atmospheric. At section 2 of the << D2 >> delivery pipe, << dz >>
  higher, it is << p2 >> above atmospheric. Neglect losses in the pipes between the sections. Take
  $g = << g >>$ and the kinetic energy correction factor as 1.
figure:
  file: pump-head-from-gauges.svg
  alt: >-
    A suction pipe of << D1 >>, with gauge 1 showing a vacuum of << p_vac >>, leads to a pump. The delivery
    pipe of << D2 >> rises << dz >> to gauge 2, which shows << p2 >>.
ask: the head that the pump adds to the water
answer: Hp in m
decimals: 2
mistakes:
  vacuum-taken-as-positive:
    dp: p2 - p_vac
    say: The suction pressure is below atmospheric, so its gauge value is negative and the readings add.
  velocity-heads-omitted:
    Hp: dp / (rho * g) + dz
    say: The delivery pipe is narrower, so the pump also supplies a gain in velocity head.
  rise-omitted:
    Hp: dp / (rho * g) + (V2^2 - V1^2) / (2 * g)
    say: Section 2 is higher than section 1. The gain in elevation is part of the pump's head.
examples:
  sixty-litres-a-second:
    given: {Q: 60 L/s, D1: 200 mm, D2: 125 mm, p_vac: 30 kPa, p2: 180 kPa, dz: 1.2 m}
    expect: {Hp: 23.6392 m}
