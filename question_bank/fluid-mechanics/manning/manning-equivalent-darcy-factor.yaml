title: Darcy factor of a lined tunnel
topic: manning
difficulty: medium
marks: 2
given:
  D: 1.5 to 7 step 0.5 m
  n: 0.013 to 0.018 step 0.001 s/m^(1/3)
  g: 9.81 m/s^2
let:
  m:
    is: D / 4
    why: Hydraulic mean depth of a full circle
  C:
    is: m^(1/6) / n
    in: m^0.5/s
    why: Comparing the Manning formula with $V = C\sqrt{mi}$ gives the Chezy coefficient
  f:
    is: 8 * g / C^2
    why: The Darcy factor with the same loss
text: |
  A circular headrace tunnel of diameter << D >> runs full. Its lining has a Manning's $n$ of << n.number >> in SI units.
  Take $g = << g >>$.
ask: the Darcy friction factor that gives the same head loss
answer: f
decimals: 5
mistakes:
  diameter-for-mean-depth:
    m: D
    say: The Manning formula takes the area over the wetted perimeter, $D/4$.
  radius-for-mean-depth:
    m: D / 2
    say: The hydraulic mean depth of a full circle is $D/4$, not the radius.
  fanning-reported:
    f: 2 * g / C^2
    say: $2g/C^2$ is the Fanning coefficient. The Darcy factor is four times as large.
examples:
  by-matching-losses:
    given:
      D: 3 m
      n: 0.014 s/m^(1/3)
    expect:
      f: 0.0169302
