title: Emptying a tank with a hose
topic: siphon
difficulty: easy
marks: 1
given:
  H: 1 to 3 step 0.1 m
  zs: 0.4 to 1.2 step 0.1 m
  D: one of 20, 25, 32, 40, 50 mm
  K: 3 to 8 step 0.5
  g: 9.81 m/s^2
let:
  V:
    is: sqrt(2 * g * H / (1 + K))
    why: Energy equation from the surface to the jet; the height of the summit does not enter
  Q:
    is: pi * D^2 / 4 * V
    why: Discharge
text: |
  A hose of bore << D >> siphons water from a large open tank. Its highest point is << zs >> above the water surface, and it
  discharges into the air << H >> below that surface. The entry, bend and friction losses together are $<< K >>\,V^2/2g$, where $V$ is
  the velocity in the hose. Take $g = << g >>$.
  The figure is not to scale.
figure:
  file: hose-siphon-discharge.svg
  alt: A hose rises << zs >> above the surface of a tank and ends in the air << H >> below that surface.
ask: the discharge
answer: Q in L/s
decimals: 3
mistakes:
  head-from-summit:
    V: sqrt(2 * g * (H + zs) / (1 + K))
    say: The fall from the summit first repays the rise to it. Only the depth of the outlet below the surface drives the flow.
  jet-omitted:
    V: sqrt(2 * g * H / K)
    say: The jet carries one velocity head away, in addition to the losses.
  torricelli:
    V: sqrt(2 * g * H)
    say: That is the velocity with no losses at all.
examples:
  inch-hose:
    given: {H: 2 m, zs: 0.8 m, D: 25 mm, K: 5}
    expect: {Q: 1.25533 L/s}
