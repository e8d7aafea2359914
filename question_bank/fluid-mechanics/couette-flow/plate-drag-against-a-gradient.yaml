title: Pulling a plate against a rising pressure
topic: couette-flow
difficulty: medium
marks: 2
given:
  U: 0.4 to 2 step 0.1 m/s
  t: 2 to 8 step 0.5 mm
  mu: 0.1 to 0.6 step 0.05 Pa s
  dpdx: 5 to 60 step 5 kPa/m
  A: 0.2 to 1.2 step 0.1 m^2
symbols:
  dpdx: \frac{dp}{dx}
let:
  tau:
    is: mu * U / t + dpdx * t / 2
    why: Stress at the moving plate, from the slope of $u = U y/t - (dp/dx)(t y - y^2)/(2\mu)$ at $y = t$
  F:
    is: tau * A
    why: Force on the wetted area
require:
  - 0.25 < dpdx * t^2 / (2 * mu * U) < 2.5
  - F > 15 [N]
text: |
  A flat plate slides at << U >> over a fixed horizontal plate. The gap of << t >> between them is full of
  oil of viscosity << mu >>. The pressure **rises** by << dpdx >> in the direction of motion. The flow
  is laminar and fully developed.
figure:
  file: plate-drag-against-a-gradient.svg
  alt: >-
    An upper plate moves to the right at << U >>, << t >> above a fixed plate. The pressure gradient to the
    right is +<< dpdx >>.
ask: the viscous drag on << A >> of the moving plate
answer: F in N
possible: F > 0
decimals: 1
mistakes:
  gradient-ignored:
    tau: mu * U / t
    say: The stress is $\mu U/t$ only without a pressure gradient. The gradient bends the profile.
  gradient-reversed:
    tau: abs(mu * U / t - dpdx * t / 2)
    say: That is the stress on the fixed plate. A rising pressure steepens the profile at the moving plate.
  half-dropped:
    tau: mu * U / t + dpdx * t
    say: Each plate takes half of the pressure force on the gap, so the term is $(dp/dx)\,t/2$.
examples:
  four-mm-film:
    given: {U: 1.2 m/s, t: 4 mm, mu: 0.3 Pa s, dpdx: 25 kPa/m, A: 0.6 m^2}
    expect: {F: 84.0000 N}
