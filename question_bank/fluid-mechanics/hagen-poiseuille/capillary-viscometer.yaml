title: Viscosity from a capillary test
topic: hagen-poiseuille
difficulty: medium
marks: 2
given:
  mu_liquid: 1.5 to 9.5 step 0.1 mPa s
  rho: 900 to 1100 step 20 kg/m^3
  Q: 200 to 900 step 50 mm^3/s
  D: 0.5 to 1.2 step 0.1 mm
  L: 0.5 to 2 step 0.25 m
let:
  dp:
    is: 128 * mu_liquid * Q * L / (pi * D^4)
    print: 3 figures
    in: kPa
  mu:
    is: pi * dp * D^4 / (128 * Q * L)
    why: Hagen-Poiseuille law, solved for the viscosity
  Re:
    is: 4 * rho * Q / (pi * D * mu)
    why: A check. The Reynolds number is below 2000, so the law applies
require:
  - Re < 1500
  - 10 [kPa] < dp < 900 [kPa]
text: |
  A liquid of density << rho >> is forced at << Q >> through a horizontal capillary of bore << D >>. The
  pressure falls by << dp >> over a length of << L >>, in which the flow is laminar and fully developed.
ask: the dynamic viscosity of the liquid
answer: mu in mPa s
decimals: 2
mistakes:
  radius-with-128:
    mu: pi * dp * (D/2)^4 / (128 * Q * L)
    say: The constant 128 goes with the diameter. With the radius it is 8.
  diameter-with-8:
    mu: pi * dp * D^4 / (8 * Q * L)
    say: The constant 8 goes with the radius. With the diameter it is 128.
  centreline-velocity:
    mu: pi * dp * D^4 / (256 * Q * L)
    say: The law $\Delta p = 32 \mu V L/D^2$ takes the mean velocity $Q/A$, not the centreline velocity.
examples:
  capillary-viscosity:
    given: {rho: 1000 kg/m^3, Q: 800 mm^3/s, D: 0.5 mm, L: 2 m, dp: 2 MPa}
    expect: {mu: 0.00191748 Pa s, Re: 1062.43}
