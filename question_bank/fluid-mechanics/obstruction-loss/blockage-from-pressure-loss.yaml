title: Sizing a blockage from the pressure that it costs
topic: obstruction-loss
difficulty: medium
marks: 2
apart_from: [disc-obstruction-loss]
given:
  V: 1 to 3 step 0.1 m/s
  dp: 4 to 60 step 1 kPa
  Cc: 0.6 to 0.68 step 0.01
  rho: 1000 kg/m^3
symbols:
  blocked: a/A
let:
  K:
    is: 2 * dp / (rho * V^2)
    why: The velocity is the same on both sides, so the whole fall in pressure is loss
  n:
    is: 1 + sqrt(K)
    why: $K = (n - 1)^2$, where $n$ is the pipe's area over that of the vena contracta
  blocked:
    is: 1 - 1 / (Cc * n)
    why: $n = A/[C_c (A - a)]$, solved for $a/A$
require:
  - 0.25 < blocked < 0.72
text: |
  A thin plate has lodged across part of a horizontal main of uniform bore, in which water (density << rho >>) flows at a mean
  velocity of << V >>. From just upstream of the plate to where the flow fills the pipe again, the pressure falls by << dp >>.
  The coefficient of contraction of the stream past the plate is << Cc >>. Neglect wall friction.
ask: the share of the pipe's area that the plate blocks
answer: blocked in %
possible: 0 < blocked < 1
decimals: 1
mistakes:
  open-share:
    blocked: 1 / (Cc * n)
    say: That is the share of the area that is still open.
  contraction-omitted:
    blocked: 1 - 1 / n
    say: The vena contracta is narrower than the opening, by the factor $C_c$.
  difference-of-squares:
    n: sqrt(1 + K)
    say: The lasting loss is $(V_c - V)^2/2g$. Bernoulli's equation gives only the dip at the vena contracta.
examples:
  twelve-kilopascals:
    given: {V: 2 m/s, dp: 12 kPa, Cc: 0.62}
    expect: {blocked: 53.2423 %}
