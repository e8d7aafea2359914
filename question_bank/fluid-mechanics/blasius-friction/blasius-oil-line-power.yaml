title: Friction in a smooth oil line
topic: blasius-friction
difficulty: medium
apart_from: [oil-line-pumping-power, blasius-head-loss]
given:
  Q: 40 to 300 step 10 L/s
  D: 200 to 400 step 25 mm
  L: 200 to 1500 step 50 m
  nu: 0.1 to 0.5 step 0.05 stokes
  rho: 820 to 900 step 10 kg/m^3
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  Re:
    is: V * D / nu
    why: Between 4000 and $10^5$, so the Blasius law applies
  Cf:
    is: 0.079 / Re^0.25
    why: Fanning coefficient
  f:
    is: 4 * Cf
    why: Darcy factor, marked on the chart
  hf:
    is: f * L * V^2 / (2 * g * D)
    why: Darcy-Weisbach equation
  P:
    is: rho * g * Q * hf
    why: Power lost to friction
require:
  - 6000 < Re < 100000
  - 3 [m] < hf < 40 [m]
  - 1 [m/s] < V < 3.2 [m/s]
text: |
  Crude oil of density << rho >> and kinematic viscosity << nu >> flows at << Q >> through a smooth pipe << L >> long and << D >> in
  diameter. The Fanning coefficient is $C_f = 0.079/\mathrm{Re}^{0.25}$. Count wall friction only, and take $g = << g >>$.
follow: carry
parts:
  loss:
    ask: the head lost, in metres of oil,
    answer: hf in m
    decimals: 2
    marks: 2
  power:
    ask: the power lost to friction
    answer: P in kW
    decimals: 2
    marks: 1
solution:
  figure:
    file: blasius-oil-line-power.svg
    alt: A Moody chart with a point on the smooth-pipe curve at a Reynolds number of << Re >> and a Darcy factor of << f >>.
mistakes:
  fanning-as-darcy:
    f: Cf
    say: The constant 0.079 gives the Fanning coefficient. The Darcy factor is four times as large.
  stokes-as-centistokes:
    nu: nu / 100
    say: One stokes is $10^{-4}$ m²/s, not $10^{-6}$ m²/s.
  water-density:
    P: 1000 [kg/m^3] * g * Q * hf
    say: The head is in metres of oil, so the power takes the density of the oil.
  gravity-omitted:
    P: rho * Q * hf * 1 [m/s^2]
    say: Head is energy per unit weight, so it multiplies the weight flow $\rho g Q$.
examples:
  blasius-crude-oil:
    given:
      Q: 300 L/s
      D: 300 mm
      L: 50 m
      nu: 0.4 stokes
      rho: 850 kg/m^3
    expect:
      Re: 31831.0
      Cf: 0.00591445
      hf: 3.61995 m
  blasius-water-300mm:
    given:
      Q: 212.0575 L/s
      D: 300 mm
      L: 50 m
      nu: 0.01 stokes
      rho: 1000 kg/m^3
    expect:
      Re: 900000
      Cf: 0.00256488
      hf: 0.784366 m
  through-the-pressure-drop:
    given:
      Q: 150 L/s
      D: 300 mm
      L: 800 m
      nu: 0.25 stokes
      rho: 860 kg/m^3
    expect:
      P: 19.3753 kW
