title: Determinant of a product of matrices
topic: linear-algebra
difficulty: easy
marks: 1
given:
  k: 2 to 5 step 1
  a: 3 to 12 step 1
  b: one of -8, -4, -2, 2, 4, 5, 8
symbols:
  a: \det A
  b: \det B
let:
  d:
    is: a / b
    why: Determinants multiply. A transpose leaves one unchanged, and an inverse gives its reciprocal
    symbol: \det(A^T B^{-1})
  D:
    is: k^3 * d
    why: The factor $k = << k >>$ multiplies each of the three rows
    symbol: \det(k A^T B^{-1})
require:
  - mod(k^3 * a, abs(b)) == 0
text: $A$ and $B$ are real $3 \times 3$ matrices with $\det A = << a >>$ and $\det B = << b >>$.
ask: the determinant of $<< k >> A^T B^{-1}$
answer: D
tolerance: exact
decimals: 0
mistakes:
  factor-taken-once:
    D: k * d
    say: A scalar multiplies every row, so it comes out of a $3 \times 3$ determinant as its cube.
  factor-to-the-ninth:
    D: k^9 * d
    say: The scalar comes out once for each row, not once for each entry.
  inverse-overlooked:
    d: a * b
    say: The determinant of $B^{-1}$ is the reciprocal of that of $B$.
examples:
  explicit-matrices:
    given: {k: 2, a: 7, b: -4}
    expect: {D: -14}
