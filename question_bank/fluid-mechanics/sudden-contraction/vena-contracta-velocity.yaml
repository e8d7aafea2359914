title: The vena contracta behind a step
topic: sudden-contraction
difficulty: medium
marks: 1
given:
  V2: 2 to 6 step 0.1 m/s
  Cc0: 0.6 to 0.72 step 0.005
  g: 9.81 m/s^2
let:
  hL:
    is: (1 / Cc0 - 1)^2 * V2^2 / (2 * g)
    print: 2 figures
  Vc:
    is: V2 + sqrt(2 * g * hL)
    why: The loss is that of a sudden expansion from the vena contracta, $h_L = (V_c - V_2)^2/2g$
text: |
  The head lost at a sudden contraction is << hL >> when the mean velocity in the smaller pipe is << V2 >>.
  Assume that all of this loss occurs in the expansion after the vena contracta. Take $g = << g >>$.
ask: the velocity at the vena contracta
answer: Vc in m/s
possible: Vc > V2
decimals: 2
mistakes:
  difference-of-squares:
    Vc: sqrt(V2^2 + 2 * g * hL)
    say: An expansion loses $(V_c - V_2)^2/2g$, not the whole difference of the velocity heads.
  difference-reported:
    Vc: sqrt(2 * g * hL)
    say: $\sqrt{2 g h_L}$ is the amount by which the velocity falls. Add $V_2$ to it.
  two-omitted:
    Vc: V2 + sqrt(g * hL)
    say: The loss has $2g$ in its denominator.
examples:
  four-metres-a-second:
    given: {V2: 4 m/s, hL: 0.28 m}
    expect: {Vc: 6.34384 m/s}
