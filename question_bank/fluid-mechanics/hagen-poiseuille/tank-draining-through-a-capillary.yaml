title: A vessel draining through a fine tube
topic: hagen-poiseuille
difficulty: hard
marks: 2
given:
  D: 50 to 120 step 10 mm
  d: 2 to 4 step 0.5 mm
  L: 0.4 to 1 step 0.1 m
  nu: 10 to 40 step 2 mm^2/s
  h1: 300 to 600 step 50 mm
  h2: 100 to 250 step 25 mm
  g: 9.81 m/s^2
let:
  c:
    is: pi * g * d^4 / (128 * nu * L)
    why: At a head $h$, the Hagen-Poiseuille law gives $Q = c h$
    in: m^2/s
  A:
    is: pi * D^2 / 4
    why: Area of the falling surface
  T:
    is: (A / c) * ln(h1 / h2)
    why: Continuity gives $-A\,dh/dt = c h$. Integrate from $h_1$ to $h_2$
require:
  - h1 >= 2 * h2
  - 10 [min] < T < 180 [min]
  - (c * h1 / (pi * d^2 / 4))^2 / g < 0.01 * h1
text: |
  An open, upright cylindrical vessel of diameter << D >> holds oil of kinematic viscosity << nu >>. It
  drains to the atmosphere through a horizontal tube of bore << d >> and length << L >>. Treat the flow
  in the tube as fully developed, laminar and quasi-steady. Neglect the entry loss, the velocity head and
  surface tension. Take $g = << g >>$.
figure:
  file: tank-draining-through-a-capillary.svg
  alt: >-
    A vessel of diameter << D >> drains through a level tube of bore << d >> and length << L >>. The surface
    stands a height h above the axis of the tube.
ask: the time for the surface to fall from << h1 >> to << h2 >> above the axis of the tube
answer: T in min
decimals: 1
mistakes:
  initial-rate-throughout:
    T: A * (h1 - h2) / (c * h1)
    say: The discharge falls with the head, so the first rate does not last. Integrate over the fall.
  mean-head:
    T: A * (h1 - h2) / (c * (h1 + h2) / 2)
    say: The level decays exponentially and lingers at low heads, so the mean head makes the time too short.
  common-logarithm:
    T: (A / c) * log10(h1 / h2)
    say: The integral of $dh/h$ is the natural logarithm.
  orifice-law:
    T: 2 * (D / d)^2 * (sqrt(h1) - sqrt(h2)) / sqrt(2 * g)
    say: The velocity $\sqrt{2gh}$ ignores friction. In this tube viscosity uses up the whole head.
examples:
  three-mm-tube:
    given: {D: 100 mm, d: 3 mm, L: 0.6 m, nu: 20 mm^2/s, h1: 500 mm, h2: 200 mm}
    expect: {T: 4428.03 s}
