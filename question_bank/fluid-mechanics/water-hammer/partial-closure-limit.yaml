title: How far a flow may be cut at once
topic: water-hammer
difficulty: medium
marks: 2
given:
  V1: 2 to 3.5 step 0.1 m/s
  p0: 300 to 700 step 50 kPa
  pmax: 1200 to 2500 step 100 kPa
  c: 950 to 1300 step 50 m/s
  rho: 1000 kg/m^3
let:
  dp:
    is: pmax - p0
    why: Rise in pressure that the pipe can take
  dV:
    is: dp / (rho * c)
    why: Joukowsky's equation holds for any sudden change in velocity
    symbol: \Delta V
  V2:
    is: V1 - dV
    why: Velocity that must remain
require:
  - V2 > 0.8 [m/s]
text: |
  Water (density << rho >>) flows at << V1 >> in a long steel main, in which pressure waves travel at << c >>. The steady gauge pressure
  just upstream of a control valve is << p0 >>, and it must never exceed << pmax >>. The valve is partly closed in one sudden movement.
  Consider only the first surge, and neglect friction.
ask: the lowest velocity to which the flow in the main may be cut
answer: V2 in m/s
possible: 0 < V2 < V1
decimals: 2
mistakes:
  steady-pressure-ignored:
    dp: pmax
    say: The surge adds to the steady pressure, so only the difference is available for it.
  change-reported:
    V2: dV
    say: That is the greatest sudden reduction in velocity. Subtract it from the first velocity.
  energy-form:
    V2: sqrt(V1^2 - dV^2)
    say: The surge is proportional to the change in the velocity itself, not in its square.
examples:
  steel-main:
    given: {V1: 3 m/s, p0: 500 kPa, pmax: 1600 kPa, c: 1100 m/s}
    expect: {V2: 2 m/s}
