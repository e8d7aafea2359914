title: Extending a head-loss test to a higher velocity
topic: flow-regimes
difficulty: medium
marks: 2
given:
  V1: 0.6 to 1 step 0.1 m/s
  V2: 1.5 to 2 step 0.1 m/s
  V3: 3 to 4 step 0.25 m/s
  h1: 0.3 to 0.9 step 0.05 m
  n_pipe: 1.75 to 1.88 step 0.01
let:
  h2:
    is: h1 * (V2 / V1)^n_pipe
    print: 2 decimals
    in: m
  n:
    is: ln(h2 / h1) / ln(V2 / V1)
    why: The exponent is the slope of the two readings on log-log axes. It lies near 1.75 to 2, so the flow is turbulent
  h3:
    is: h2 * (V3 / V2)^n
    why: The same power law, carried on from the second reading
text: |
  A length of water pipe loses << h1 >> of head at a mean velocity of << V1 >>, and << h2 >> at
  << V2 >>. Assume that the loss follows $h_f = k V^n$, with the same $k$ and $n$ at all the
  velocities concerned.
ask: the head loss at << V3 >>
answer: h3 in m
decimals: 2
mistakes:
  square-law:
    n: 2
    say: The exponent is 2 only in fully rough flow. Find it from the two readings.
  laminar-law:
    n: 1
    say: The loss is proportional to the velocity only in laminar flow. These readings rise faster.
  straight-line:
    h3: h2 + (h2 - h1) * (V3 - V2) / (V2 - V1)
    say: A power law is a straight line on log-log axes, not on ordinary ones.
examples:
  readings-at-0.8-and-1.6:
    given: {V1: 0.8 m/s, V2: 1.6 m/s, V3: 3.5 m/s, h1: 0.5 m, h2: 1.75 m}
    expect: {h3: 7.20186 m}
