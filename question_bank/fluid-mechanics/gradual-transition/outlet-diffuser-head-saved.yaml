title: A diffuser on a submerged outlet
topic: gradual-transition
difficulty: medium
marks: 2
given:
  V1: 2.5 to 6 step 0.1 m/s
  n: 2 to 4 step 0.25
  K: 0.14 to 0.4 step 0.02
  g: 9.81 m/s^2
let:
  h0:
    is: V1^2 / (2 * g)
    why: Without the diffuser the exit loses the pipe's whole velocity head
  V2:
    is: V1 / n
    why: Velocity at the mouth of the diffuser
  hd:
    is: K * (V1 - V2)^2 / (2 * g)
    why: Loss in the diffuser
  he:
    is: V2^2 / (2 * g)
    why: Exit loss of the slower stream
  dh:
    is: h0 - hd - he
    why: Head saved
text: |
  A pipe discharges below the surface of a large reservoir at a velocity $V_1 = << V1 >>$. A conical diffuser, whose
  outlet area is << n >> times the pipe's area, is added to its end, and the discharge is kept the same. The head lost
  inside the diffuser is $<< K >>\,(V_1 - V_2)^2/2g$, where $V_2$ is the velocity at its outlet. Take $g = << g >>$.
ask: the reduction in the total head lost, counting the loss at the exit,
answer: dh in m
decimals: 3
mistakes:
  exit-loss-forgotten:
    he: 0 [m]
    say: The stream leaving the diffuser still loses its velocity head in the reservoir.
  diffuser-loss-forgotten:
    hd: 0 [m]
    say: The diffuser has a loss of its own, which must be set against the saving.
  new-loss-reported:
    dh: hd + he
    say: That is the loss that remains. Subtract it from the loss of the plain exit.
examples:
  threefold-area:
    given: {V1: 4 m/s, n: 3, K: 0.2}
    expect: {dh: 0.652396 m}
