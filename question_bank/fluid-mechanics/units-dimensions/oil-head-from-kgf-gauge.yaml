title: Reading an old pressure gauge as a head
topic: units-dimensions
difficulty: easy
marks: 1
given:
  p: 1.2 to 6 step 0.1 kgf/cm^2
  S: 0.78 to 0.92 step 0.01
  rho_w: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  rho:
    is: S * rho_w
    why: Density of the oil
  h:
    is: p / (rho * g)
    why: Pressure head. One kgf/cm² is 9.81 N on $10^{-4}$ m², or 98.1 kPa
text: |
  A gauge on a pipeline carrying oil of specific gravity << S >> reads << p >>. Take 1 kgf as
  9.81 N, $g = << g >>$ and the density of water as << rho_w >>.
ask: the gauge pressure head, as a height of the oil,
answer: h in m
decimals: 1
mistakes:
  kgf-as-newton:
    h: p / (9.81 * rho * g)
    say: A kilogram-force is 9.81 N, not 1 N.
  head-of-water:
    rho: rho_w
    say: That is the head of water. A lighter liquid stands higher for the same pressure.
  multiplied-by-specific-gravity:
    h: S * p / (rho_w * g)
    say: Divide the head of water by the specific gravity. A lighter liquid needs a taller column.
examples:
  gauge-at-3.4:
    given: {p: 3.4 kgf/cm^2, S: 0.82}
    expect: {h: 41.4634 m}
