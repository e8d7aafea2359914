title: A polynomial in a matrix
topic: linear-algebra
difficulty: hard
marks: 2
given:
  lambda1: one of -3, -2, -1, 1, 2, 3
  root2: -3 to 2 step 1
  root3: 1 to 5 step 1
  k: 2 to 6 step 1
let:
  T:
    is: lambda1 + root2 + root3
    print: 0 decimals
  D:
    is: lambda1 * root2 * root3
    print: 0 decimals
  s:
    is: T - lambda1
    why: 'The eigenvalues add up to the trace, so the sum of the other two is:'
  p:
    is: D / lambda1
    why: 'They multiply to the determinant, so the product of the other two is:'
  lambda2:
    is: (s - sqrt(s^2 - 4 * p)) / 2
    why: The other two are the roots of $\lambda^2 - s\lambda + p = 0$
  lambda3:
    is: s - lambda2
    why: The remaining root
  E:
    is: (lambda1^2 + k) * (lambda2^2 + k) * (lambda3^2 + k)
    why: The eigenvalues of $A^2 + kI$ are $\lambda^2 + k$, and its determinant is their product
require:
  - root2 != 0 and root2 < root3 and lambda1 != root2 and lambda1 != root3
text: |
  A real $3 \times 3$ matrix $A$ has trace << T >> and determinant << D >>. One of its eigenvalues is
  << lambda1 >>. Let $I$ be the $3 \times 3$ identity matrix.
ask: the determinant of $A^2 + << k >>I$
answer: E
tolerance: exact
decimals: 0
mistakes:
  determinants-added:
    E: D^2 + k^3
    say: The determinant of a sum is not the sum of the determinants. Work with the eigenvalues.
  trace-found:
    E: lambda1^2 + lambda2^2 + lambda3^2 + 3 * k
    say: The sum of the new eigenvalues is the trace. The determinant is their product.
  square-left-out:
    E: (lambda1 + k) * (lambda2 + k) * (lambda3 + k)
    say: The eigenvalues of $A^2$ are the squares of those of $A$.
examples:
  explicit-matrix:
    given: {lambda1: 2, root2: -1, root3: 4, k: 3, T: 5, D: -8}
    expect: {E: 532}
