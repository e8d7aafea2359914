title: Viscosity of a lubricant from its data sheet
topic: units-dimensions
difficulty: easy
marks: 1
given:
  nu: 1.5 to 6.8 step 0.1 stokes
  S: 0.84 to 0.93 step 0.01
  rho_w: 1000 kg/m^3
let:
  rho:
    is: S * rho_w
    why: Density of the oil
  mu:
    is: rho * nu
    why: Dynamic viscosity. One stokes is 1 cm²/s, or $10^{-4}$ m²/s
text: |
  The data sheet of a gear oil gives a kinematic viscosity of << nu.number >> stokes and a specific
  gravity of << S >>. The density of water is << rho_w >>.
ask: the dynamic viscosity of the oil
answer: mu in Pa s
decimals: 3
mistakes:
  left-in-poise:
    mu: 10 * rho * nu
    say: Stokes times g/cm³ gives poise. One poise is 0.1 Pa s.
  stokes-as-centistokes:
    mu: rho * nu / 100
    say: One stokes is $10^{-4}$ m²/s. It is the centistokes that equals $10^{-6}$ m²/s.
  divided-by-specific-gravity:
    rho: rho_w / S
    say: The density of the oil is its specific gravity times the density of water.
examples:
  gear-oil:
    given: {nu: 3.2 stokes, S: 0.89}
    expect: {mu: 0.284800 Pa s}
