title: A valve as a length of straight pipe
topic: bends-fittings
difficulty: easy
marks: 1
given:
  K: 4 to 10 step 0.2
  D: one of 50, 65, 80, 100, 125, 150, 200 mm
  Cf: 0.004 to 0.008 step 0.0005
let:
  f:
    is: 4 * Cf
    why: Darcy friction factor
  Le:
    is: K * D / f
    why: Equate $f (L_e/D) V^2/2g$ to $K V^2/2g$
text: |
  A globe valve with a loss coefficient of << K >> is fitted in a pipe of diameter << D >>. The pipe's Fanning
  friction coefficient, defined by $h_f = 4 C_f L V^2/(2 g D)$, is << Cf >>.
ask: the length of this pipe that loses as much head as the valve
answer: Le in m
decimals: 2
mistakes:
  fanning-as-darcy:
    f: Cf
    say: $L_e = K D/f$ takes the Darcy factor, which is four times the Fanning coefficient.
  radius-for-diameter:
    Le: K * D / (2 * f)
    say: The friction formula contains the diameter, not the radius.
examples:
  hundred-millimetre-globe-valve:
    given: {K: 7.8, D: 100 mm, Cf: 0.0055}
    expect: {Le: 35.4545 m}
