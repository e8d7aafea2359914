title: Leakage through a narrow slot
topic: parallel-plates
difficulty: medium
marks: 2
given:
  t: 0.3 to 0.8 step 0.05 mm
  b: 100 to 400 step 25 mm
  L: 60 to 200 step 20 mm
  dp: 100 to 800 step 50 kPa
  mu: 0.06 to 0.3 step 0.02 Pa s
variables:
  y: m
let:
  G:
    is: dp / L
    why: Fall in pressure per unit length
    in: Pa/m
  u:
    is: G * (t * y - y^2) / (2 * mu)
    why: Velocity at a distance $y$ from one face
  q:
    is: integral(u, y, 0, t)
    why: Discharge per unit width
    in: m^2/s
  Q:
    is: q * b
    why: Discharge through the whole width
  V: q / t
  peak_over_mean: at(u, y, t / 2) / V
  c_peak: at(u, y, t / 2) * mu / (G * t^2)
  c_discharge: q * mu / (G * t^3)
  c_drop: dp * t^2 / (mu * V * L)
  c_stress: mu * at(diff(u, y), y, 0) / (G * t)
require:
  - V < 2.5 [m/s]
  - Q > 1 [L/min]
text: |
  Oil of viscosity << mu >> leaks through a horizontal slot between two fixed, flat, parallel faces. The
  gap between the faces is << t >>. The slot is << b >> wide and << L >> long in the direction of flow, and
  the pressure falls by << dp >> along it. Assume fully developed laminar flow and neglect edge effects.
figure:
  file: leakage-through-a-slot.svg
  alt: A parabolic velocity profile between two fixed faces << t >> apart.
ask: the rate of leakage
answer: Q in L/min
decimals: 2
mistakes:
  half-gap:
    q: G * (t/2)^3 / (12 * mu)
    say: The constant 12 goes with the whole gap between the faces, not half of it.
  pipe-constant:
    q: G * t^3 / (32 * mu)
    say: The constant 32 belongs to a round pipe. Between plates it is 12.
  peak-as-mean:
    q: G * t^3 / (8 * mu)
    say: $G t^2/(8\mu)$ is the greatest velocity. The mean is two thirds of it.
  width-omitted:
    Q: q * 1 [m]
    say: That is the leakage per metre of width. Multiply by the width of the slot.
examples:
  fixed-plates-constants:
    given: {t: 0.5 mm, b: 200 mm, L: 100 mm, dp: 400 kPa, mu: 0.1 Pa s}
    expect:
      peak_over_mean: 1.50000
      c_peak: 0.125000
      c_discharge: 0.0833333
      c_drop: 12.0000
      c_stress: 0.500000
      Q: 5.00000 L/min
