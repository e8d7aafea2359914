title: Eigenvalues of a 2 × 2 matrix
topic: linear-algebra
difficulty: easy
marks: 1
given:
  a: 1 to 9 step 1
  b: 1 to 6 step 1
  c: 2 to 7 step 1
  d: -4 to 8 step 1
symbols:
  a: a_{11}
  b: a_{12}
  c: a_{21}
  d: a_{22}
let:
  T:
    is: a + d
    why: The trace
  D:
    is: a * d - b * c
    why: The determinant
  lambda:
    is: (T + sqrt(T^2 - 4 * D)) / 2
    why: The larger root of the characteristic equation $\lambda^2 - T\lambda + D = 0$
text: |
  Consider the matrix

  $$A = \begin{bmatrix} << a >> & << b >> \\ << c >> & << d >> \end{bmatrix}$$
ask: the larger eigenvalue of $A$
answer: lambda
decimals: 2
mistakes:
  diagonal-entry:
    lambda: max(a, d)
    say: The diagonal entries are the eigenvalues of a triangular matrix, and this one is not triangular.
  smaller-root:
    lambda: (T - sqrt(T^2 - 4 * D)) / 2
    say: That is the smaller eigenvalue.
  half-left-out:
    lambda: T + sqrt(T^2 - 4 * D)
    say: The quadratic formula divides by 2. As a check, the two eigenvalues must add up to the trace.
examples:
  unsymmetric-matrix:
    given: {a: 5, b: 2, c: 3, d: -1}
    expect: {lambda: 5.87298}
