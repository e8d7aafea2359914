title: From a Darcy factor to a Chezy coefficient
topic: chezy
difficulty: easy
marks: 1
given:
  f: 0.012 to 0.045 step 0.001
  g: 9.81 m/s^2
let:
  c:
    is: sqrt(8 * g)
    symbol: K
    in: m^0.5/s
    why: With $m = D/4$ and $i = h_f/L$, the Darcy-Weisbach equation reads $V = \sqrt{8g/f}\,\sqrt{mi}$. So $C = K/\sqrt{f}$, with this constant
  C:
    is: c / sqrt(f)
    why: Chezy coefficient
text: |
  A pipe running full has a Darcy friction factor of << f >>. Take $g = << g >>$.
ask: the Chezy coefficient that gives the same head loss
answer: C in m^0.5/s
decimals: 1
mistakes:
  darcy-as-fanning:
    c: sqrt(2 * g)
    say: $\sqrt{2g/C_f}$ takes the Fanning coefficient. With the Darcy factor it is $\sqrt{8g/f}$.
  radius-for-mean-depth:
    c: sqrt(4 * g)
    say: The hydraulic mean depth of a full pipe is $D/4$, not the radius.
  root-missed:
    C: c / f
    say: The loss goes with $f$ and with $1/C^2$, so $C$ varies as $1/\sqrt{f}$.
examples:
  chezy-darcy-link:
    given:
      f: 0.02
    expect:
      c: 8.85889 m^0.5/s
  by-matching-velocities:
    given:
      f: 0.025
    expect:
      C: 56.0286 m^0.5/s
