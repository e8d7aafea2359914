title: True and false notes about a key
topic: analytical-aptitude
difficulty: hard
marks: 2
given:
  a: 1 to 4 step 1
  b: 1 to 3 step 1
  c: 1 to 3 step 1
  d: 2 to 4 step 1
  e: 2 to 4 step 1
  n: 1 to 3 step 1
let:
  t1: (1 if a != 1 else 0) + (1 if b < 1 else 0) + (1 if c == 1 or d == 1 else 0) + (1 if e > 1 else 0)
  t2: (1 if a != 2 else 0) + (1 if b < 2 else 0) + (1 if c == 2 or d == 2 else 0) + (1 if e > 2 else 0)
  t3: (1 if a != 3 else 0) + (1 if b < 3 else 0) + (1 if c == 3 or d == 3 else 0) + (1 if e > 3 else 0)
  t4: (1 if a != 4 else 0) + (1 if b < 4 else 0) + (1 if c == 4 or d == 4 else 0) + (1 if e > 4 else 0)
require:
  - c < d
  - (1 if t1 == n else 0) + (1 if t2 == n else 0) + (1 if t3 == n else 0) + (1 if t4 == n else 0) == 1
text: |
  A key is in exactly one of four lockers, numbered 1 to 4. Four notes are pinned above the lockers.

  - **Note P:** The key is not in locker << a >>.
  - **Note Q:** The number of the key's locker is greater than << b >>.
  - **Note R:** The key is in locker << c >> or locker << d >>.
  - **Note S:** The number of the key's locker is less than << e >>.

  Exactly << n.words >> of the four notes << "is" if n == 1 else "are" >> true. Where is the key?
solution: Suppose the key to be in each locker in turn, and count the notes that would then be true.
shuffle: false
options:
  locker-1:
    text: In locker 1
    correct: (1 if a != 1 else 0) + (1 if b < 1 else 0) + (1 if c == 1 or d == 1 else 0) + (1 if e > 1 else 0) == n
    why: >-
      With the key in locker 1,
      P is << "true" if a != 1 else "false" >>,
      Q is << "true" if b < 1 else "false" >>,
      R is << "true" if c == 1 or d == 1 else "false" >> and
      S is << "true" if e > 1 else "false" >>,
      so the number of true notes is << t1 >>.
  locker-2:
    text: In locker 2
    correct: (1 if a != 2 else 0) + (1 if b < 2 else 0) + (1 if c == 2 or d == 2 else 0) + (1 if e > 2 else 0) == n
    why: >-
      With the key in locker 2,
      P is << "true" if a != 2 else "false" >>,
      Q is << "true" if b < 2 else "false" >>,
      R is << "true" if c == 2 or d == 2 else "false" >> and
      S is << "true" if e > 2 else "false" >>,
      so the number of true notes is << t2 >>.
  locker-3:
    text: In locker 3
    correct: (1 if a != 3 else 0) + (1 if b < 3 else 0) + (1 if c == 3 or d == 3 else 0) + (1 if e > 3 else 0) == n
    why: >-
      With the key in locker 3,
      P is << "true" if a != 3 else "false" >>,
      Q is << "true" if b < 3 else "false" >>,
      R is << "true" if c == 3 or d == 3 else "false" >> and
      S is << "true" if e > 3 else "false" >>,
      so the number of true notes is << t3 >>.
  locker-4:
    text: In locker 4
    correct: (1 if a != 4 else 0) + (1 if b < 4 else 0) + (1 if c == 4 or d == 4 else 0) + (1 if e > 4 else 0) == n
    why: >-
      With the key in locker 4,
      P is << "true" if a != 4 else "false" >>,
      Q is << "true" if b < 4 else "false" >>,
      R is << "true" if c == 4 or d == 4 else "false" >> and
      S is << "true" if e > 4 else "false" >>,
      so the number of true notes is << t4 >>.
examples:
  one-true-note:
    given: {a: 2, b: 2, c: 1, d: 4, e: 3, n: 1}
    expect: {t1: 3, t2: 1, t3: 2, t4: 3}
