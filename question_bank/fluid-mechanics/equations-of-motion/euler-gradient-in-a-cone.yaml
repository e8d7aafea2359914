title: Pressure gradient in a conical nozzle
topic: equations-of-motion
difficulty: medium
marks: 2
given:
  Q: 10 to 40 step 2 L/s
  D1: 120 to 200 step 10 mm
  D2: 50 to 90 step 10 mm
  L: 400 to 800 step 50 mm
  rho: 1000 kg/m^3
symbols:
  slope: \frac{du}{dx}
let:
  D:
    is: (D1 + D2) / 2
    why: Diameter halfway along the cone
  u:
    is: Q / (pi * D^2 / 4)
    why: Velocity there, from continuity
  slope:
    is: (2 * u / D) * (D1 - D2) / L
    why: Since $u \propto D^{-2}$, $du/dx = -(2u/D)\,dD/dx$, and the diameter falls by $D_1 - D_2$ in the length $L$
    in: 1/s
  G:
    is: rho * u * slope
    why: Euler's equation for steady horizontal flow gives $G = -dp/dx = \rho u\,du/dx$
require:
  - 1.5 [m/s] < u
  - Q / (pi * D2^2 / 4) < 15 [m/s]
text: |
  Water (density << rho >>) flows steadily at << Q >> through a horizontal conical nozzle. The
  diameter falls linearly from << D1 >> to << D2 >> over a length of << L >>. Treat the flow as
  inviscid and one-dimensional.
figure:
  file: euler-gradient-in-a-cone.svg
  alt: A horizontal cone << L >> long narrows from << D1 >> to << D2 >> in the direction of flow.
ask: the magnitude of the pressure gradient halfway along the nozzle
answer: G in kPa/m
decimals: 2
mistakes:
  average-gradient:
    G: rho * ((Q / (pi * D2^2 / 4))^2 - (Q / (pi * D1^2 / 4))^2) / (2 * L)
    say: That is the whole pressure drop divided by the length. The local gradient varies strongly along a cone.
  linear-velocity:
    slope: (Q / (pi * D2^2 / 4) - Q / (pi * D1^2 / 4)) / L
    say: The diameter varies linearly, but the velocity does not. Differentiate $u = 4Q/(\pi D^2)$.
  factor-two-dropped:
    slope: (u / D) * (D1 - D2) / L
    say: The velocity varies as $D^{-2}$, so its derivative carries a factor of 2.
examples:
  160-to-80-mm:
    given: {Q: 30 L/s, D1: 160 mm, D2: 80 mm, L: 500 mm}
    expect: {G: 18.7632 kPa/m}
