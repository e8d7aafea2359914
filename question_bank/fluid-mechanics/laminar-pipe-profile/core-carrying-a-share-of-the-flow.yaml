title: Splitting off the core of a laminar flow
topic: laminar-pipe-profile
difficulty: hard
marks: 2
given:
  D: 50 to 200 step 10 mm
  F: 20 to 80 step 5 %
let:
  s:
    solve: 2 * s^2 - s^4 = F
    between: 0 to 1
    why: Integrating $2V(1 - r^2/R^2)\,2\pi r\,dr$ from the axis to $r = sR$ gives $(2s^2 - s^4)\,Q$. This must be the share $F$ of $Q$
  d:
    is: s * D
    why: Diameter of the core
text: |
  A syrup is in fully developed laminar flow through a pipe of diameter << D >>. A thin-walled coaxial
  tube is to collect the central << F >> of the discharge, without disturbing the approaching flow.
ask: the diameter that the tube must have
answer: d in mm
possible: 0 < d < D
decimals: 1
mistakes:
  uniform-velocity:
    s: sqrt(F)
    say: That shares out the area. The core moves faster than the mean, so a smaller core is enough.
  centreline-velocity-throughout:
    s: sqrt(F / 2)
    say: The velocity falls from its peak across the core. Integrate the parabola over rings.
  strips-for-rings:
    s:
      solve: (3 * s - s^3) / 2 = F
      between: 0 to 1
    say: The element of area in a pipe is the ring $2\pi r\,dr$. Integrating over $dr$ alone treats it as a flat channel.
  radius-reported:
    d: s * D / 2
    say: That is the radius of the tube. The question asks for its diameter.
examples:
  sixty-per-cent:
    given: {D: 100 mm, F: 60 %}
    expect: {d: 60.6254 mm}
