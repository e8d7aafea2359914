title: Extremes of a cubic on an interval
topic: calculus
difficulty: medium
marks: 2
given:
  low_root: -3 to 2 step 1
  high_root: 1 to 5 step 1
  c: 2 to 15 step 1
  xa: -4 to 1 step 1
  xb: 3 to 8 step 1
let:
  a:
    is: -3 * (low_root + high_root)
    print: 0 decimals
  b:
    is: 6 * low_root * high_root
    print: 0 decimals
  x1:
    is: (-a - sqrt(a^2 - 6 * b)) / 6
    why: For $f = 2x^3 + ax^2 + bx + c$, the stationary points solve $6x^2 + 2ax + b = 0$
  x2:
    is: (-a + sqrt(a^2 - 6 * b)) / 6
    why: The other root. Both lie inside the interval
  f1:
    is: 2 * x1^3 + a * x1^2 + b * x1 + c
    why: The local maximum
  f2:
    is: 2 * x2^3 + a * x2^2 + b * x2 + c
    why: The local minimum
  fa:
    is: 2 * xa^3 + a * xa^2 + b * xa + c
    why: The value at the left end
  fb:
    is: 2 * xb^3 + a * xb^2 + b * xb + c
    why: The value at the right end
  R:
    is: max(f1, fb) - min(f2, fa)
    why: The greatest value is at the local maximum or the right end, and the least at the local minimum or the left end
    symbol: M - m
require:
  - a != 0 and b != 0
  - xa < low_root < high_root < xb
  - (fb > f1 and fa > f2) or (fb < f1 and fa < f2)
text: |
  Let $M$ and $m$ be the greatest and least values of

  $$f(x) = 2x^3 << a.signed >>x^2 << b.signed >>x + << c >>$$

  on the interval $<< xa >> \le x \le << xb >>$.
ask: the value of $M - m$
answer: R
tolerance: exact
decimals: 0
mistakes:
  ends-not-checked:
    R: f1 - f2
    say: On a closed interval an end can beat a local extreme. Compare the values at both ends too.
  ends-only:
    R: abs(fb - fa)
    say: The function turns twice inside the interval, so the stationary points must be checked too.
examples:
  greatest-at-the-right-end:
    given: {low_root: -1, high_root: 2, a: -3, b: -12, c: 5, xa: -2, xb: 4}
    expect: {R: 52}
