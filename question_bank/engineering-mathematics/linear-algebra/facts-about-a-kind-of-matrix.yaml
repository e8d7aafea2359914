title: What must hold for a matrix
topic: linear-algebra
difficulty: medium
marks: 2
kind: msq
given:
  n: one of 3, 5, 7
pick:
  - property: $A^T = A$
    if_real: A real symmetric matrix has only real eigenvalues.
    is_real: 1
    if_singular: The identity matrix is symmetric and has determinant 1.
    is_singular: 0
    if_invertible: The zero matrix is symmetric and has no inverse.
    is_invertible: 0
    if_traceless: The identity matrix is symmetric and its trace is not zero.
    is_traceless: 0
    if_normal: Both products equal $A^2$.
    is_normal: 1
    if_square: $(A^2)^T = (A^T)^2 = A^2$.
    is_square: 1
  - property: $A^T = -A$
    if_real: The eigenvalues of a real skew-symmetric matrix are zero or purely imaginary.
    is_real: 0
    if_singular: For an odd order, $\det A = \det(-A) = -\det A$.
    is_singular: 1
    if_invertible: A skew-symmetric matrix of odd order has determinant zero.
    is_invertible: 0
    if_traceless: Each diagonal entry equals its own negative, and so is zero.
    is_traceless: 1
    if_normal: Both products equal $-A^2$.
    is_normal: 1
    if_square: $(A^2)^T = (-A)^2 = A^2$.
    is_square: 1
  - property: $A^T A = I$
    if_real: A rotation through a right angle is orthogonal and has the eigenvalues $i$ and $-i$.
    is_real: 0
    if_singular: $(\det A)^2 = \det I = 1$.
    is_singular: 0
    if_invertible: Its inverse is $A^T$.
    is_invertible: 1
    if_traceless: The identity matrix is orthogonal and its trace is not zero.
    is_traceless: 0
    if_normal: $A^T$ is the inverse of $A$, so both products equal $I$.
    is_normal: 1
    if_square: If $A$ rotates through 45°, then $A^2$ rotates through 90° and is not symmetric.
    is_square: 0
  - property: $A^2 = I$
    if_real: Each eigenvalue has $\lambda^2 = 1$, so it is 1 or −1.
    is_real: 1
    if_singular: $(\det A)^2 = \det I = 1$.
    is_singular: 0
    if_invertible: $A$ is its own inverse.
    is_invertible: 1
    if_traceless: The identity matrix satisfies the condition and its trace is not zero.
    is_traceless: 0
    if_normal: The identity matrix with its first row changed to $(-1, 1, 0, \ldots)$ satisfies the condition, but the products differ.
    is_normal: 0
    if_square: $A^2$ is the identity matrix, which is symmetric.
    is_square: 1
  - property: $A^2 = 0$
    if_real: Each eigenvalue has $\lambda^2 = 0$, so it is zero.
    is_real: 1
    if_singular: $(\det A)^2 = \det A^2 = 0$.
    is_singular: 1
    if_invertible: $(\det A)^2 = 0$, so there is no inverse.
    is_invertible: 0
    if_traceless: Every eigenvalue is zero, and the trace is their sum.
    is_traceless: 1
    if_normal: If the only non-zero entry is $a_{12}$, then $A^2 = 0$ but the products differ.
    is_normal: 0
    if_square: $A^2$ is the zero matrix, which is symmetric.
    is_square: 1
text: |
  A real $<< n >> \times << n >>$ matrix $A$ satisfies << property >>. Which of the following statements is/are
  true for every such matrix?
options:
  real-eigenvalues:
    text: All the eigenvalues of $A$ are real
    correct: is_real == 1
    why: << if_real >>
  singular:
    text: The determinant of $A$ is zero
    correct: is_singular == 1
    why: << if_singular >>
  invertible:
    text: $A$ has an inverse
    correct: is_invertible == 1
    why: << if_invertible >>
  traceless:
    text: The trace of $A$ is zero
    correct: is_traceless == 1
    why: << if_traceless >>
  commutes-with-transpose:
    text: $A A^T = A^T A$
    correct: is_normal == 1
    why: << if_normal >>
  symmetric-square:
    text: $A^2$ is symmetric
    correct: is_square == 1
    why: << if_square >>
