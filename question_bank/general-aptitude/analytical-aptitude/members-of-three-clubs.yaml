title: Members of three clubs
topic: analytical-aptitude
difficulty: hard
marks: 2
kind: mcq
given:
  only_m: 12 to 45 step 1
  only_d: 12 to 45 step 1
  only_q: 12 to 45 step 1
  core: 3 to 9 step 1
  MD: 11 to 24 step 1
  DQ: 11 to 24 step 1
  MQ: 11 to 24 step 1
symbols:
  MD: n_{MD}
  DQ: n_{DQ}
  MQ: n_{MQ}
  M: n_M
  D: n_D
  Q: n_Q
let:
  M:
    is: only_m + MD + MQ - core
    print: 0 decimals
  D:
    is: only_d + MD + DQ - core
    print: 0 decimals
  Q:
    is: only_q + MQ + DQ - core
    print: 0 decimals
  N:
    is: only_m + only_d + only_q + MD + DQ + MQ - 2 * core
    print: 0 decimals
  S2:
    is: MD + DQ + MQ
    why: Add the overlaps of the clubs taken in pairs
  n3:
    is: N - (M + D + Q) + S2
    why: Inclusion and exclusion gives the number in all three clubs
  n2:
    is: S2 - 3 * n3
    why: 'Those in all three are counted in each of the three overlaps, so the number in exactly two clubs is:'
  n1:
    is: N - n2 - n3
    why: Everyone else is in exactly one club
text: |
  Each of the << N >> students of a hostel belongs to at least one of three clubs. The music club has
  << M >> members, the drama club << D >> and the quiz club << Q >>. Of the students, << MD >> are in both
  music and drama, << DQ >> in both drama and quiz, and << MQ >> in both music and quiz. These three
  counts include the students who are in all three clubs.
ask: the number of students who belong to exactly one club
answer: n1
possible: 0 < n1 < N
tolerance: exact
decimals: 0
mistakes:
  overlaps-as-exactly-two:
    n2: S2
    say: Each overlap of two clubs includes those in all three. Take them out of each to count exactly two.
  centre-removed-once:
    n2: S2 - n3
    say: Those in all three clubs appear in all three overlaps, so they must be removed three times.
  at-most-two:
    n1: N - n3
    say: That counts the students in one or two clubs. Remove those in exactly two as well.
  centre-left-in:
    n1: N - n2
    say: Those in all three clubs must be removed too.
examples:
  counted-from-sets:
    given: {only_m: 20, only_d: 15, only_q: 30, core: 5, MD: 12, DQ: 14, MQ: 11, M: 38, D: 36, Q: 50, N: 92}
    expect: {n1: 65}
