title: Counting steps of the bisection method
topic: numerical-methods
difficulty: easy
marks: 1
given:
  a: 0 to 4 step 1
  b: 2 to 12 step 1
  eps: one of 0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 0.0005, 0.0001
let:
  r:
    is: (b - a) / eps
    why: The factor by which the bracket must shrink
  n:
    is: ceil(log2(r))
    why: Each iteration halves it, so $2^n$ must exceed that factor
require:
  - b > a
text: |
  A continuous function changes sign between $x = << a >>$ and $x = << b >>$. The bisection method starts from
  this bracket, and no midpoint turns out to be an exact root.
ask: the least number of iterations after which the bracket is shorter than << eps >>
answer: n
tolerance: exact
decimals: 0
mistakes:
  rounded-down:
    n: floor(log2(r))
    say: After that many iterations the bracket is still too long. Round up.
  natural-logarithm:
    n: ceil(ln(r))
    say: The bracket is halved each time, so the logarithm is to base 2.
examples:
  halved-one-at-a-time:
    given: {a: 1, b: 6, eps: 0.002}
    expect: {n: 12}
