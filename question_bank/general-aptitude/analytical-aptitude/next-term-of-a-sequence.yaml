title: The next term of a sequence
topic: analytical-aptitude
difficulty: easy
marks: 1
kind: mcq
given:
  t1: 2 to 30 step 1
  d: 2 to 11 step 1
  e: 3 to 9 step 1
let:
  t2:
    is: t1 + d
    print: 0 decimals
  t3:
    is: t2 + d + e
    print: 0 decimals
  t4:
    is: t3 + d + 2 * e
    print: 0 decimals
  t5:
    is: t4 + d + 3 * e
    print: 0 decimals
  g:
    is: (t5 - t4) - (t4 - t3)
    why: The gaps between terms are << t2 - t1 >>, << t3 - t2 >>, << t4 - t3 >> and << t5 - t4 >>. Each exceeds the one before by the same amount
  gap:
    is: t5 - t4 + g
    why: The next gap
    symbol: d
  t6:
    is: t5 + gap
    why: The next term
text: |
  Consider the sequence << t1 >>, << t2 >>, << t3 >>, << t4 >>, << t5 >>, …
ask: the term that best continues the pattern
answer: t6
tolerance: exact
decimals: 0
mistakes:
  last-gap-repeated:
    gap: t5 - t4
    say: The gaps are not constant. Each is larger than the one before.
  first-gap-repeated:
    gap: t2 - t1
    say: The gaps do not start again. They keep growing by the same amount.
  growth-as-gap:
    gap: g
    say: That is the amount by which the gaps grow. Add it to the last gap first.
  growth-added-twice:
    gap: t5 - t4 + 2 * g
    say: The gap grows by the same amount each time, so add that amount once.
  last-two-added:
    t6: t4 + t5
    say: A rule must fit every term, and the terms are not each the sum of the two before.
examples:
  gaps-growing-by-four:
    given: {t1: 5, d: 3, e: 4}
    expect: {t6: 60}
