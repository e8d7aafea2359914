title: Rejected castings at four foundries
topic: data-interpretation
difficulty: medium
marks: 2
kind: mcq
given:
  nP: 1200 to 4800 step 200
  nQ: 1200 to 4800 step 200
  nR: 1200 to 4800 step 200
  nS: 1200 to 4800 step 200
  aP: 88 to 98 step 1
  aQ: 88 to 96 step 1
  aR: 88 to 98 step 1
  aS: 88 to 98 step 1
let:
  rP:
    is: nP * (100 - aP) / 100
    why: Castings rejected at P
  rQ:
    is: nQ * (100 - aQ) / 100
    why: Castings rejected at Q
  rR:
    is: nR * (100 - aR) / 100
    why: Castings rejected at R
  rS:
    is: nS * (100 - aS) / 100
    why: Castings rejected at S
  s:
    is: rQ / (rP + rQ + rR + rS)
    why: Q's share of all the rejected castings
require:
  - s > 0.12
text: |
  The table shows a month's output of four foundries. Every casting is either accepted or rejected.

  | Foundry | Castings made | Accepted (%) |
  |---|---|---|
  | P | << nP >> | << aP >> |
  | Q | << nQ >> | << aQ >> |
  | R | << nR >> | << aR >> |
  | S | << nS >> | << aS >> |
ask: of all the rejected castings, the percentage made at foundry Q
answer: s in %
possible: 0 < s < 1
decimals: 1
mistakes:
  percentages-compared:
    s: (100 - aQ) / (400 - aP - aQ - aR - aS)
    say: The foundries make different numbers of castings, so turn each percentage into a count first.
  share-of-output:
    s: nQ / (nP + nQ + nR + nS)
    say: That is Q's share of the castings made, not of those rejected.
  own-rejection-rate:
    s: rQ / nQ
    say: That is the share of Q's own castings that are rejected. The base must be all rejected castings.
  others-as-base:
    s: rQ / (rP + rR + rS)
    say: The total of rejected castings includes those of Q.
examples:
  four-foundries:
    given: {nP: 2000, nQ: 3200, nR: 1400, nS: 4000, aP: 95, aQ: 91, aR: 90, aS: 97}
    expect: {s: 44.4444 %}
