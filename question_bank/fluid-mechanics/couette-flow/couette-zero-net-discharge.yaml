title: A moving belt over a closed channel
topic: couette-flow
difficulty: medium
marks: 2
given:
  U: 0.3 to 1.5 step 0.1 m/s
  t: 4 to 12 step 1 mm
  mu: 0.1 to 0.8 step 0.05 Pa s
variables:
  y: m
symbols:
  dpdx: \frac{dp}{dx}
let:
  q_belt:
    is: integral(U * y / t, y, 0, t)
    why: Discharge per unit width that the belt drags forward
    in: m^2/s
  c:
    is: integral((t * y - y^2) / (2 * mu), y, 0, t)
    why: Discharge per unit width that each unit of pressure gradient drives back
  dpdx:
    is: q_belt / c
    why: The two must cancel, which gives $dp/dx = 6 \mu U/t^2$
  mean_over_belt: q_belt / (t * U)
  c_no_discharge: dpdx * t^2 / (mu * U)
  c_no_stress: at(diff(U * y / t, y) / diff((t * y - y^2) / (2 * mu), y), y, 0) * t^2 / (mu * U)
require:
  - 3 [kPa/m] < dpdx < 150 [kPa/m]
text: |
  A wide belt moves at << U >> parallel to a fixed horizontal plate. The gap of << t >> between them is full
  of oil of viscosity << mu >>. The ends of the channel are sealed, so there is no net discharge
  through any section. Away from the ends the flow is laminar and fully developed.
figure:
  file: couette-zero-net-discharge.svg
  alt: >-
    A belt moves to the right at << U >>, << t >> above a fixed plate. The oil moves forward near the belt and
    backward near the plate.
ask: the rate at which the pressure rises in the direction of the belt's motion
answer: dpdx in kPa/m
decimals: 2
mistakes:
  onset-of-backflow:
    dpdx: 2 * mu * U / t^2
    say: At $2 \mu U/t^2$ backflow only begins. Cancelling the whole forward flow takes three times as much.
  belt-speed-as-mean:
    q_belt: U * t
    say: The dragged profile is linear, so its mean velocity is half the speed of the belt.
  peak-as-mean:
    c: t^3 / (8 * mu)
    say: The constant 8 gives the peak of the pressure-driven flow. Its mean takes 12.
examples:
  couette-constants:
    given: {U: 0.8 m/s, t: 7 mm, mu: 0.4 Pa s}
    expect:
      mean_over_belt: 0.500000
      c_no_stress: 2.00000
      c_no_discharge: 6.00000
      dpdx: 39.1837 kPa/m
