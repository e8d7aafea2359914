title: Choosing the nozzle of a penstock
topic: power-transmission
difficulty: hard
marks: 2
given:
  H: 100 to 400 step 10 m
  L: 1000 to 4000 step 100 m
  D: 200 to 500 step 25 mm
  f: 0.018 to 0.03 step 0.002
  g: 9.81 m/s^2
let:
  hf:
    is: H / 3
    why: The jet's power $\rho g Q (H - h_f)$, with $h_f \propto Q^2$, is greatest when a third of the head is lost
  V:
    is: sqrt(2 * g * D * hf / (f * L))
    why: Velocity in the penstock that causes this loss
  Vj:
    is: sqrt(2 * g * (H - hf))
    why: The rest of the head becomes the jet's velocity head
  d:
    is: D * sqrt(V / Vj)
    why: Continuity between the penstock and the jet
require:
  - V < 5 [m/s]
text: |
  A penstock << L >> long and << D >> in diameter ends in a nozzle << H >> below the surface of its reservoir. The Darcy friction
  factor is constant at << f >>. Neglect all losses but pipe friction, and take the jet's diameter as that of the nozzle. Take $g = << g >>$.
figure:
  file: nozzle-for-greatest-jet-power.svg
  alt: A penstock << L >> long and << D >> in diameter slopes down from a reservoir to a nozzle << H >> below the surface.
ask: the nozzle diameter that gives the jet its greatest power
answer: d in mm
possible: 0 < d < D
decimals: 1
mistakes:
  half-the-head:
    hf: H / 2
    say: Half the head is lost at the peak only in laminar flow. With $h_f \propto Q^2$ it is a third.
  whole-head-at-nozzle:
    Vj: sqrt(2 * g * H)
    say: Friction has taken a third of the head before the water reaches the nozzle.
  fanning-form:
    f: 4 * f
    say: The form $(D^5/8 f L)^{1/4}$ is for the Fanning coefficient. With the Darcy factor the 8 becomes 2.
  root-missed:
    d: D * V / Vj
    say: The velocities give the ratio of the areas. Take its square root for the diameters.
examples:
  two-kilometre-penstock:
    given: {H: 200 m, L: 2000 m, D: 300 mm, f: 0.02}
    expect: {d: 74.2385 mm}
