title: Two gauges on a vertical oil pipe
topic: laminar-inclined-pipe
difficulty: medium
marks: 2
kind: msq
given:
  rho: 820 to 940 step 20 kg/m^3
  L: 6 to 14 step 1 m
  p1: 200 to 280 step 10 kPa
  p2: 100 to 190 step 10 kPa
  g: 9.81 m/s^2
let:
  dh:
    is: (p1 - p2) / (rho * g) - L
    why: Piezometric head at the lower gauge, less that at the upper. The oil flows upward if this is positive
require:
  - 1.5 [m] < abs(dh) < 7 [m]
text: |
  Oil of density << rho >> is in steady, fully developed laminar flow through a vertical pipe of uniform
  bore. A gauge reads << p1 >>, and a second gauge << L >> above it reads << p2 >>. Take $g = << g >>$.
  Which of the following statements is/are true?
figure:
  file: vertical-oil-pipe-statements.svg
  alt: A vertical pipe with two gauges << L >> apart. The lower reads << p1 >> and the upper reads << p2 >>.
options:
  upward:
    text: The oil flows upward
    correct: dh > 0
    why: Oil flows towards the lower piezometric head, which here is at the <% if dh > 0 %>upper<% else %>lower<% endif %> gauge.
  wall-force:
    text: The shear force of the wall on the oil acts upward
    correct: dh < 0
    why: Wall friction opposes the motion, and the oil moves <% if dh > 0 %>upward<% else %>downward<% endif %>.
  pressure-exceeds-weight:
    text: The net pressure force on the oil between the gauges is less than its weight
    correct: dh < 0
    why: The difference in pressure head is <% if dh > 0 %>more<% else %>less<% endif %> than the << L >> height of the column.
  viscosity:
    text: With the same readings and density, twice the viscosity would give half the discharge
    correct: true
    why: The readings fix the head loss, and at a fixed head loss a laminar discharge varies as $1/\mu$.
  loss-from-pressure:
    text: The head lost between the gauges equals the difference in their pressure heads
    why: The loss equals the difference in pressure heads only in a horizontal pipe. Here the height counts too.
  equal-readings:
    text: If the two readings were equal, the oil would be at rest
    why: At rest the lower gauge reads more by $\rho g L$. With equal readings the oil runs down under its own weight.
examples:
  downward-against-the-pressure:
    given: {rho: 900 kg/m^3, L: 10 m, p1: 220 kPa, p2: 160 kPa}
    expect: {dh: -3.20421 m}
