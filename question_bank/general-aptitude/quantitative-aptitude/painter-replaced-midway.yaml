title: A change of painters
topic: quantitative-aptitude
difficulty: medium
marks: 2
kind: mcq
given:
  p: one of 12, 15, 16, 18, 20, 24
  q: one of 20, 24, 30, 36, 40
  r: one of 18, 24, 30, 45, 60
  t1: 3 to 6 step 1
let:
  W:
    is: t1 * (1 / p + 1 / q)
    why: Share of the job that P and Q finish together
  t2:
    is: (1 - W) / (1 / q + 1 / r)
    why: Days that Q and R need for the rest
  T:
    is: t1 + t2
    why: Days from the start
require:
  - W < 0.7
  - p != q and p != r and q != r
text: |
  Working alone, painters P, Q and R can paint a building in << p >>, << q >> and << r >> days,
  respectively. P and Q start the job together. After << t1 >> days P leaves and R takes her place. Each
  painter works at a steady rate.
ask: the total number of days that the job takes, counted from its start,
answer: T
decimals: 1
mistakes:
  first-days-left-out:
    T: t2
    say: That is the time after P leaves. Add the days before.
  one-painter-finishes:
    t2: (1 - W) * q
    say: R joins Q, so their two rates add for the rest of the job.
  only-leaver-counted:
    W: t1 / p
    say: Q also works during the first days.
examples:
  fifteen-thirty-and-forty-five-days:
    given: {p: 15, q: 30, r: 45, t1: 4}
    expect: {T: 14.8}
