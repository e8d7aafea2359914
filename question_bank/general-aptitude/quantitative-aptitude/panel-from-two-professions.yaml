title: Choosing a review panel
topic: quantitative-aptitude
difficulty: medium
marks: 2
kind: mcq
given:
  m: 5 to 12 step 1
  n: 4 to 11 step 1
let:
  N1:
    is: comb(m, 3) * comb(n, 2)
    why: Panels of three engineers and two architects
  N2:
    is: comb(m, 2) * comb(n, 3)
    why: Panels of two engineers and three architects
  N:
    is: N1 + N2
    why: No other split is allowed, and the two cases do not overlap
text: |
  A review panel of five is to be chosen from << m >> engineers and << n >> architects. It must include at
  least two engineers and at least two architects.
ask: the number of different panels that can be formed
answer: N
tolerance: exact
decimals: 0
mistakes:
  fifth-member-chosen-freely:
    N: comb(m, 2) * comb(n, 2) * (m + n - 4)
    say: Choosing two of each and then anyone else counts every panel three times.
  one-case-only:
    N: N1
    say: A panel may also have two engineers and three architects.
  condition-ignored:
    N: comb(m + n, 5)
    say: That includes panels with fewer than two members of one profession.
  at-least-one-of-each:
    N: N1 + N2 + comb(m, 4) * n + m * comb(n, 4)
    say: Panels with only one engineer or only one architect are not allowed.
examples:
  seven-and-five:
    given: {m: {formula: 7}, n: {formula: 5}}
    expect: {N: 560}
