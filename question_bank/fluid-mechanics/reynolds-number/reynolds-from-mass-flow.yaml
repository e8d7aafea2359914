title: Reynolds number of a fuel-oil line
topic: reynolds-number
difficulty: easy
marks: 1
given:
  m_dot: 0.4 to 4 step 0.1 kg/s
  rho: 860 to 950 step 10 kg/m^3
  mu: 0.03 to 0.2 step 0.005 Pa s
  D: one of 25, 32, 40, 50, 65, 80 mm
let:
  V:
    is: m_dot / (rho * pi * D^2 / 4)
    why: Mean velocity, from the mass flow rate
  Re:
    is: rho * V * D / mu
    why: Reynolds number on the mean velocity and the diameter
require:
  - 0.3 [m/s] < V < 3 [m/s]
  - 150 < Re < 1900
text: |
  A boiler draws << m_dot >> of fuel oil through a pipe of inside diameter << D >>. The oil has
  a density of << rho >> and a dynamic viscosity of << mu >>.
ask: the Reynolds number of the flow, based on the diameter and the mean velocity,
answer: Re
decimals: 0
mistakes:
  radius-for-diameter:
    Re: rho * V * (D/2) / mu
    say: The length in a pipe's Reynolds number is the diameter, not the radius.
  centreline-velocity:
    Re: rho * 2 * V * D / mu
    say: The Reynolds number takes the mean velocity. The centreline velocity is twice as large here.
  density-dropped:
    Re: 1 [kg/m^3] * V * D / mu
    say: The short form $V D/\nu$ needs the kinematic viscosity. With $\mu$, the density must appear.
examples:
  two-kilograms-a-second:
    given: {m_dot: 2 kg/s, rho: 900 kg/m^3, mu: 0.08 Pa s, D: 50 mm}
    expect: {Re: 636.620}
