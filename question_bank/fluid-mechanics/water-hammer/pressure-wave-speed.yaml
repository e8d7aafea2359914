title: Speed of a pressure wave in a rigid pipe
topic: water-hammer
difficulty: easy
marks: 1
pick:
  - {liquid: water, K: 2.2 GPa, rho: 998 kg/m^3}
  - {liquid: water, K: 1.96 GPa, rho: 1000 kg/m^3}
  - {liquid: sea water, K: 2.34 GPa, rho: 1025 kg/m^3}
  - {liquid: kerosene, K: 1.3 GPa, rho: 810 kg/m^3}
  - {liquid: petrol, K: 0.96 GPa, rho: 720 kg/m^3}
  - {liquid: diesel, K: 1.48 GPa, rho: 840 kg/m^3}
  - {liquid: crude oil, K: 1.62 GPa, rho: 870 kg/m^3}
  - {liquid: ethanol, K: 1.06 GPa, rho: 790 kg/m^3}
  - {liquid: methanol, K: 0.83 GPa, rho: 790 kg/m^3}
  - {liquid: glycerine, K: 4.5 GPa, rho: 1260 kg/m^3}
  - {liquid: ethylene glycol, K: 3.0 GPa, rho: 1110 kg/m^3}
  - {liquid: hydraulic oil, K: 1.8 GPa, rho: 880 kg/m^3}
let:
  c:
    is: sqrt(K / rho)
    why: With a rigid wall, the wave travels at the speed of sound in the liquid
text: |
  A rigid pipeline is full of << liquid >> of bulk modulus << K >> and density << rho >>. A valve at its end is suddenly moved.
ask: the speed at which the pressure wave travels along the pipe
answer: c in m/s
decimals: 0
mistakes:
  specific-weight:
    c: sqrt(K / (9.81 * rho))
    say: The bulk modulus is divided by the density, not by the specific weight $\rho g$.
  torricelli-two:
    c: sqrt(2 * K / rho)
    say: The factor 2 belongs to the speed of a jet, $\sqrt{2 \Delta p/\rho}$. A wave's speed has none.
examples:
  pressure-wave-speed-rigid-pipe:
    given: {K: 1.962 GPa, rho: 1000 kg/m^3}
    expect: {c: 1400.71 m/s}
