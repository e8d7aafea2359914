title: Power to drive oil along a level line
topic: pumping-power
difficulty: medium
marks: 2
given:
  Q: 40 to 220 step 10 L/s
  D: 150 to 350 step 50 mm
  L: 500 to 3000 step 100 m
  nu: 0.08 to 0.4 step 0.02 stokes
  rho: 820 to 920 step 10 kg/m^3
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  Re:
    is: V * D / nu
    why: The flow is turbulent, and within the range of the Blasius law
  Cf:
    is: 0.079 / Re^0.25
    why: Fanning coefficient
  hf:
    is: 4 * Cf * L * V^2 / (2 * g * D)
    why: Friction loss, in metres of the oil
  P:
    is: rho * g * Q * hf
    why: In a level line, friction takes all the power
require:
  - 8000 < Re < 90000
  - 1.2 [m/s] < V < 3.2 [m/s]
text: |
  Oil of density << rho >> and kinematic viscosity << nu >> is pumped at << Q >> along a smooth horizontal line << L >> long and
  << D >> in diameter. Use $h_f = 4 C_f L V^2/(2 g D)$ with the Fanning coefficient $C_f = 0.079/\mathrm{Re}^{0.25}$. Neglect
  minor losses and take $g = << g >>$.
ask: the power spent in overcoming friction
answer: P in kW
decimals: 2
solution:
  figure:
    file: oil-line-pumping-power-moody.svg
    alt: A Moody chart with this flow marked on the curve for smooth pipes, at a Darcy factor of four times the Fanning coefficient.
mistakes:
  four-omitted:
    hf: Cf * L * V^2 / (2 * g * D)
    say: The constant 0.079 gives the Fanning coefficient, which needs the factor 4 in the loss.
  water-density:
    rho: 1000 [kg/m^3]
    say: The head is in metres of oil, so the power takes the oil's density.
  laminar-law:
    Cf: 16 / Re
    say: $16/\mathrm{Re}$ holds only in laminar flow, below a Reynolds number of about 2000.
  stokes-as-centistokes:
    nu: nu / 100
    say: One stokes is $10^{-4}$ m²/s. It is the centistokes that is $10^{-6}$ m²/s.
examples:
  oil-line-power-300mm:
    given: {Q: 500 L/s, D: 300 mm, L: 1000 m, nu: 0.29 stokes, rho: 700 kg/m^3}
    expect: {Re: 73174.7, Cf: 0.00480327, hf: 163.325 m, P: 560775 W}
  oil-line-power-200mm:
    given: {Q: 60 L/s, D: 200 mm, L: 500 m, nu: 0.06666667 stokes, rho: 900 kg/m^3}
    expect: {Re: 57295.8, Cf: 0.00510618, hf: 9.49293 m, P: 5028.78 W}
