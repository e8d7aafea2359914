title: Drag of an oil on its pipeline
topic: wall-shear
difficulty: easy
marks: 1
given:
  D: 150 to 400 step 25 mm
  L: 200 to 800 step 50 m
  hf: 3 to 12 step 0.5 m
  rho: 800 to 900 step 10 kg/m^3
  g: 9.81 m/s^2
let:
  tau0:
    is: rho * g * hf * D / (4 * L)
    why: Wall shear stress, from the head loss
  F:
    is: tau0 * pi * D * L
    why: The stress acts on the wetted surface
require:
  - 0.005 < hf / L < 0.03
text: |
  Oil of density << rho >> loses << hf >> of head to friction in << L >> of straight pipe of diameter
  << D >>. The flow is fully developed. Take $g = << g >>$.
ask: the total shear force that the oil exerts on this length of pipe
answer: F in kN
decimals: 3
mistakes:
  diameter-for-radius:
    tau0: rho * g * hf * D / (2 * L)
    say: The wall stress is $\rho g h_f R/(2L)$. With the diameter the divisor is $4L$.
  water-density:
    rho: 1000 [kg/m^3]
    say: The head is in metres of oil, so convert it with the density of the oil.
  half-the-perimeter:
    F: tau0 * pi * (D/2) * L
    say: The wetted perimeter is $\pi D$, or $2\pi R$.
examples:
  line-of-250-mm:
    given: {D: 250 mm, L: 500 m, hf: 7 m, rho: 850 kg/m^3}
    expect: {F: 2.86521 kN}
