title: Flow through a drawn tube under a known pressure drop
topic: blasius-friction
difficulty: hard
marks: 2
given:
  dp: 10 to 80 step 5 kPa
  D: 15 to 40 step 5 mm
  L: 10 to 50 step 5 m
pick:
  - fluid: Water
    rho: 1000 kg/m^3
    mu: 1.0e-3 Pa s
  - fluid: Kerosene
    rho: 810 kg/m^3
    mu: 1.9e-3 Pa s
  - fluid: Ethanol
    rho: 790 kg/m^3
    mu: 1.2e-3 Pa s
let:
  nu:
    is: mu / rho
    why: Kinematic viscosity
  V:
    is: (2 * dp * D / (0.316 * rho * L) * (D / nu)^0.25)^(4/7)
    why: Put the Blasius law into $\Delta p = f (L/D)\,\rho V^2/2$, and solve for $V^{7/4}$
  Re:
    is: V * D / nu
    why: Between 4000 and $10^5$, which confirms that the Blasius law applies
  f:
    is: 0.316 / Re^0.25
    why: Darcy factor, marked on the chart
  Q:
    is: V * pi * D^2 / 4
    why: Discharge
require:
  - 8000 < Re < 100000
  - V < 4 [m/s]
text: |
  << fluid >> (density << rho >>, dynamic viscosity << mu >>) flows through a smooth horizontal tube of diameter << D >>. The pressure
  falls by << dp >> over << L >> of fully developed flow. The Darcy friction factor is $64/\mathrm{Re}$ if
  $\mathrm{Re} < 2000$, and $0.316/\mathrm{Re}^{0.25}$ if $4000 < \mathrm{Re} < 10^5$.
ask: the discharge
answer: Q in L/min
decimals: 2
solution:
  figure:
    file: blasius-flow-from-pressure-drop.svg
    alt: A Moody chart with a point on the smooth-pipe curve at a Reynolds number of << Re >> and a Darcy factor of << f >>.
mistakes:
  laminar-assumed:
    V: dp * D^2 / (32 * mu * L)
    say: The laminar law gives a velocity whose Reynolds number is far above 2000, so it cannot apply.
  darcy-as-fanning:
    V: (2 * dp * D / (4 * 0.316 * rho * L) * (D / nu)^0.25)^(4/7)
    say: The constant 0.316 gives the Darcy factor, which needs no further 4.
  half-omitted:
    V: (dp * D / (0.316 * rho * L) * (D / nu)^0.25)^(4/7)
    say: The friction factor multiplies the dynamic pressure $\rho V^2/2$, not $\rho V^2$.
examples:
  by-root-finding:
    given:
      fluid: Kerosene
      dp: 40 kPa
      D: 25 mm
      L: 20 m
    expect:
      V: 2.19857 m/s
      Q: 64.7533 L/min
