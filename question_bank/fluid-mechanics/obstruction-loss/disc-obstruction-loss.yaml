title: A disc held across a pipe
topic: obstruction-loss
difficulty: medium
marks: 2
given:
  D: 150 to 400 step 50 mm
  d: 80 to 300 step 10 mm
  V: 1.5 to 3.5 step 0.1 m/s
  Cc: 0.6 to 0.7 step 0.01
  g: 9.81 m/s^2
let:
  phi:
    is: 1 - (d / D)^2
    why: Share of the pipe's area that is left open
  Vc:
    is: V / (Cc * phi)
    why: Continuity between the clear pipe and the vena contracta
  hL:
    is: (Vc - V)^2 / (2 * g)
    why: The stream expands suddenly from the vena contracta to the full bore
require:
  - hL > 0.1 [m]
  - 0.45 <= d / D <= 0.78
text: |
  A thin disc of diameter << d >> is held centrally across a pipe of diameter << D >>, normal to the flow. The mean velocity
  of the water in the clear pipe is << V >>. The stream through the annular gap has a coefficient of
  contraction of << Cc >>. Take $g = << g >>$.
figure:
  file: disc-obstruction-loss.svg
  alt: A disc of diameter << d >> stands across a pipe of diameter << D >>. Water arrives at << V >>, and contracts just behind the disc.
ask: the head lost at the disc
answer: hL in m
decimals: 3
mistakes:
  contraction-omitted:
    Vc: V / phi
    say: The stream goes on contracting beyond the gap, to $C_c$ times the gap's area.
  blocked-area:
    phi: (d / D)^2
    say: The water passes through the open area $A - a$, not through the disc's area $a$.
  difference-of-squares:
    hL: (Vc^2 - V^2) / (2 * g)
    say: A sudden expansion loses the square of the difference of the velocities over $2g$.
examples:
  three-quarter-bore-disc:
    given: {D: 200 mm, d: 150 mm, V: 3 m/s, Cc: 0.62}
    expect: {hL: 3.31101 m}
