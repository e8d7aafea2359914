title: Testing a pump with two gauges
topic: pumping-power
difficulty: medium
marks: 2
given:
  Q: 30 to 90 step 5 L/s
  ps: 15 to 45 step 5 kPa
  pd: 120 to 300 step 10 kPa
  P: 6 to 40 step 0.5 kW
  rho: 1000 kg/m^3
pick:
  - {D1: 150 mm, D2: 100 mm}
  - {D1: 200 mm, D2: 125 mm}
let:
  V1:
    is: Q / (pi * D1^2 / 4)
    why: Velocity in the suction pipe
  V2:
    is: Q / (pi * D2^2 / 4)
    why: Velocity in the delivery pipe
  dp:
    is: pd + ps + rho * (V2^2 - V1^2) / 2
    why: Rise in total pressure. The vacuum is a negative gauge pressure, so it adds to the rise
  eta:
    is: Q * dp / P
    why: Power given to the water, over the shaft power
require:
  - 0.58 < eta < 0.86
  - 4 [m/s] < V2 < 7 [m/s]
text: |
  On test, a pump takes << P >> at its shaft while delivering << Q >> of water (density << rho >>). A gauge on its suction pipe, of diameter
  << D1 >>, shows a vacuum of << ps >>. A gauge on its delivery pipe, of diameter << D2 >>, shows << pd >> above atmospheric.
  The two gauges and their tappings are at the same level.
figure:
  file: pump-efficiency-from-gauges.svg
  alt: A pump between a suction pipe of diameter << D1 >>, whose gauge shows a vacuum of << ps >>, and a delivery pipe of diameter << D2 >>, whose gauge shows << pd >>.
ask: the efficiency of the pump
answer: eta in %
possible: 0 < eta < 1
decimals: 1
tolerance: 1 %
mistakes:
  vacuum-as-positive:
    dp: pd - ps + rho * (V2^2 - V1^2) / 2
    say: A vacuum is below atmospheric, so the rise in pressure is the sum of the two readings.
  kinetic-energy-omitted:
    dp: pd + ps
    say: The delivery pipe is narrower, so the pump also adds kinetic energy.
  delivery-only:
    dp: pd
    say: The pump raises the total pressure from its value at the suction gauge, not from atmospheric.
examples:
  fifty-litres-a-second:
    given: {Q: 50 L/s, ps: 30 kPa, pd: 200 kPa, P: 16 kW, D1: 150 mm, D2: 100 mm}
    expect: {eta: 76.9567 %}
