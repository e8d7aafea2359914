title: A pipe with its own friction law
topic: darcy-weisbach
difficulty: medium
marks: 2
given:
  a: 0.002 to 0.004 step 0.0005
  V: 1 to 3 step 0.25 m/s
  D: 100 to 300 step 25 mm
  L: 50 to 400 step 25 m
  nu: 0.01 stokes
  g: 9.81 m/s^2
let:
  Re:
    is: V * D / nu
    why: Reynolds number
  Cf:
    is: a + 0.09 / Re^0.3
    why: The fitted law
  hf:
    is: 4 * Cf * L * V^2 / (2 * g * D)
    why: Darcy-Weisbach equation, with the Darcy factor equal to $4C_f$
text: |
  Tests on a lined pipe of diameter << D >> show that its Fanning coefficient, $C_f = \tau_0/(\rho V^2/2)$, fits
  $C_f = << a >> + 0.09/\mathrm{Re}^{0.3}$, with Re based on the diameter. Water of kinematic viscosity << nu >> flows through it at a mean velocity of << V >>.
  Take $g = << g >>$.
ask: the head lost to friction in a length of << L >>
answer: hf in m
decimals: 3
mistakes:
  fanning-as-darcy:
    hf: Cf * L * V^2 / (2 * g * D)
    say: The law gives the Fanning coefficient. Multiply it by 4 to get the Darcy factor.
  stokes-as-centistokes:
    nu: nu / 100
    say: One stokes is $10^{-4}$ m²/s, not $10^{-6}$ m²/s.
  two-omitted:
    hf: 4 * Cf * L * V^2 / (g * D)
    say: The velocity head is $V^2/(2g)$, not $V^2/g$.
examples:
  custom-friction-law:
    given:
      a: 0.02
      V: 3 m/s
      D: 200 mm
      L: 5 m
    expect:
      Re: 600000
      Cf: 0.0216626
      hf: 0.993699 m
