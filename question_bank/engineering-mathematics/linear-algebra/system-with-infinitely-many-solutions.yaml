title: A linear system with two unknown constants
topic: linear-algebra
difficulty: medium
marks: 2
given:
  a: 2 to 5 step 1
  b: one of -4, -3, -2, 2, 3, 4
  c: 2 to 6 step 1
  r1: 2 to 9 step 1
  r2: 3 to 14 step 1
  m0: 2 to 4 step 1
  n0: one of -2, -1, 1, 2, 3
let:
  u:
    is: m0 + n0 * a
    print: 0 decimals
  v:
    is: m0 + n0 * b
    print: 0 decimals
  n:
    is: (u - v) / (a - b)
    why: >-
      The first two equations are independent, so the third must be $m$ times the first plus $n$ times the
      second. The terms in $x$ and $y$ give $m + a n = u$ and $m + b n = v$, where $a = << a >>$, $b = << b >>$,
      $u = << u >>$ and $v = << v >>$
  m:
    is: u - a * n
    why: Substitute back
  p:
    is: m + c * n
    why: The terms in $z$ must combine in the same way
  q:
    is: m * r1 + n * r2
    why: So must the right-hand sides, or there would be no solution
  S:
    is: p + q
    why: The sum asked for
    symbol: S
require:
  - u >= 2 and abs(v) >= 2
  - a != b and a != c and b != c
text: |
  The following system has infinitely many solutions $(x, y, z)$.

  $$\begin{aligned} x + y + z &= << r1 >> \\ << a >>x << b.signed >>y + << c >>z &= << r2 >> \\ << u >>x << v.signed >>y + pz &= q \end{aligned}$$
ask: the value of $p + q$
answer: S
tolerance: exact
decimals: 0
mistakes:
  determinant-only:
    S: p
    say: That is $p$ alone, which makes the determinant zero. Consistency fixes $q$ as well.
  right-sides-added:
    q: r1 + r2
    say: The right-hand sides must be combined with the same multipliers as the left-hand sides.
  multipliers-swapped:
    q: n * r1 + m * r2
    say: Each multiplier goes with its own equation on the right-hand side too.
examples:
  rank-two-system:
    given: {a: 2, b: -3, c: 4, r1: 5, r2: 7, m0: 3, n0: 2, u: 7, v: -3}
    expect: {p: 11, q: 29, S: 40}
