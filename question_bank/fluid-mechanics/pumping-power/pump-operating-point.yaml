title: A pump matched to a rising main
topic: pumping-power
difficulty: hard
given:
  H0: 40 to 70 step 2 m
  a: 1000 to 4000 step 250 s^2/m^5
  Hs: 12 to 36 step 2 m
  L: 400 to 1500 step 100 m
  D: one of 200, 250, 300 mm
  f: 0.018 to 0.026 step 0.002
  eta: 68 to 84 step 2 %
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  r:
    is: 8 * f * L / (pi^2 * g * D^5)
    why: Resistance of the main, so that the system needs the head $H_s + r Q^2$
  Q:
    is: sqrt((H0 - Hs) / (a + r))
    why: The pump runs where its head equals the system's, $H_0 - a Q^2 = H_s + r Q^2$
  Hp:
    is: H0 - a * Q^2
    why: Head of the pump at that discharge
  P:
    is: rho * g * Q * Hp / eta
    why: Shaft power
require:
  - 1.2 [m/s] < Q / (pi * D^2 / 4) < 3 [m/s]
  - 0.6 < Hp / H0 < 0.85
  - r > 0.3 * a
text: |
  A pump has the characteristic $H = H_0 - a Q^2$, with $H_0 = << H0 >>$ and $a = << a >>$. It lifts water (density << rho >>) between two open
  reservoirs whose levels differ by << Hs >>, through a main << L >> long and << D >> in diameter. The Darcy friction factor is
  << f >>, and the pump's efficiency at its operating point is << eta >>. Neglect minor losses and take $g = << g >>$.
figure:
  file: pump-operating-point.svg
  alt: A pump feeds a rising main << L >> long and << D >> in diameter, between reservoirs << Hs >> apart in level.
follow: carry
parts:
  discharge:
    ask: the discharge
    answer: Q in L/s
    decimals: 1
    marks: 2
  power:
    ask: the power at the pump's shaft
    answer: P in kW
    decimals: 1
    marks: 2
solution:
  figure:
    file: pump-operating-point-curves.svg
    alt: The pump's falling curve of head against discharge crosses the system's rising curve at the operating point.
mistakes:
  friction-omitted:
    Q: sqrt((H0 - Hs) / a)
    say: The system needs the friction loss as well as the lift, so the curves meet at a smaller discharge.
  lift-omitted:
    Q: sqrt(H0 / (a + r))
    say: The system's curve starts from the static lift, not from zero.
  shut-off-head:
    Hp: H0
    say: $H_0$ is the head at zero discharge. At the operating point the pump gives less.
  lift-only-power:
    Hp: Hs
    say: The pump supplies the friction loss as well as the lift.
  efficiency-omitted:
    P: rho * g * Q * Hp
    say: That is the power given to the water. Divide by the efficiency for the shaft power.
examples:
  kilometre-rising-main:
    given: {H0: 50 m, a: 2000 s^2/m^5, Hs: 20 m, L: 1000 m, D: 250 mm, f: 0.02, eta: 76 %}
    expect: {Q: 90.1401 L/s, P: 39.2682 kW}
