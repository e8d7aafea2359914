title: A short narrow length in a main
topic: sudden-contraction
difficulty: hard
marks: 2
given:
  D1: 300 to 600 step 50 mm
  D2: 150 to 350 step 25 mm
  p1: 70 to 130 step 5 kPa
  p2: 35 to 100 step 5 kPa
  Cc: 0.6 to 0.68 step 0.01
  rho: 1000 kg/m^3
  g: 9.81 m/s^2
let:
  K:
    is: (1 / Cc - 1)^2
    why: Loss coefficient of the contraction
  V2:
    is: sqrt(2 * (p1 - p2) / (rho * (1 - (D2 / D1)^4 + K)))
    why: Energy equation from 1 to 2, with $V_1 = V_2 (D_2/D_1)^2$ and the loss $K V_2^2/2g$
  V3:
    is: V2 * (D2 / D1)^2
    why: Continuity
  hL:
    is: (V2 - V3)^2 / (2 * g)
    why: Loss at the enlargement
  p3:
    is: p2 + rho * (V2^2 - V3^2) / 2 - rho * g * hL
    why: Energy equation from 2 to 3
  Q: pi * D2^2 / 4 * V2
require:
  - 1.5 <= D1 / D2 <= 2.2
  - 20 [kPa] <= p1 - p2 <= 40 [kPa]
text: |
  A horizontal water main of diameter << D1 >> narrows abruptly to << D2 >>, and a little farther on widens
  abruptly to << D1 >> again. The gauge pressure is << p1 >> at section 1 and << p2 >> at section 2. Section 1
  is just before the contraction; section 2 is in the narrow pipe, and section 3 in the wide one after it, each where
  the flow fills the pipe again. The coefficient of contraction is << Cc >>. Neglect wall
  friction. Take the density as << rho >> and $g = << g >>$.
figure:
  file: contraction-then-enlargement.svg
  alt: Three lengths of level pipe. Section 1 has diameter << D1 >> and pressure << p1 >>, section 2 has << D2 >> and << p2 >>, and section 3 has << D1 >> and an unknown pressure.
ask: the gauge pressure at section 3
answer: p3 in kPa
decimals: 1
tolerance: 0.5 %
mistakes:
  enlargement-loss-omitted:
    hL: 0 [m]
    say: The eddies behind the second step take $(V_2 - V_3)^2/2g$ of the head.
  no-recovery:
    p3: p2 - rho * g * hL
    say: The water slows down at the enlargement, so the pressure rises in spite of the loss.
  contraction-loss-omitted:
    K: 0
    say: The fall from $p_1$ to $p_2$ includes the loss at the contraction. Leaving it out overstates the velocity.
  full-recovery:
    p3: p1
    say: The velocity returns to its first value, but the head lost at the two steps does not come back.
examples:
  contraction-then-enlargement:
    given: {D1: 500 mm, D2: 250 mm, p1: 103.005 kPa, p2: 67.689 kPa, Cc: 0.65}
    expect: {V2: 7.58578 m/s, Q: 0.372366 m^3/s, hL: 1.64977 m, p3: 78478.5 Pa}
