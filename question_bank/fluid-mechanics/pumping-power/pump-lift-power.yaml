title: Power to fill an overhead tank
topic: pumping-power
difficulty: easy
marks: 1
given:
  Q: 20 to 150 step 5 L/s
  Hs: 10 to 40 step 1 m
  hL: 2 to 9 step 0.5 m
  eta: 60 to 85 step 1 %
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  Hp:
    is: Hs + hL
    why: The pump supplies the lift and the losses
  Pw:
    is: rho * g * Q * Hp
    why: Power given to the water
  P:
    is: Pw / eta
    why: The shaft must also cover the losses inside the pump
text: |
  A pump of efficiency << eta >> delivers << Q >> of water (density << rho >>) from an open sump to an open tank whose surface
  is << Hs >> higher. All the losses in the pipework, including the exit loss, add up to << hL >>. Take $g = << g >>$.
figure:
  file: pump-lift-power.svg
  alt: A pump sends << Q >> from a sump up to a tank whose surface is << Hs >> higher.
ask: the power needed at the pump's shaft
answer: P in kW
decimals: 2
mistakes:
  lift-only:
    Hp: Hs
    say: The pump must overcome the losses in the pipework as well as the lift.
  losses-subtracted:
    Hp: Hs - hL
    say: Losses add to the head that a pump must supply. They are subtracted only for a turbine.
  efficiency-multiplied:
    P: Pw * eta
    say: The shaft supplies more power than the water receives, so divide by the efficiency.
  water-power:
    P: Pw
    say: That is the power given to the water. Divide by the efficiency for the shaft power.
examples:
  pump-power-lift-and-losses:
    given: {Q: 100 L/s, Hs: 10 m, hL: 5 m, eta: 100 %}
    expect: {P: 14715.0 W}
  three-quarters-efficient:
    given: {Q: 50 L/s, Hs: 20 m, hL: 4 m, eta: 75 %}
    expect: {P: 15.696 kW}
