linear-algebra:
  title: Linear algebra
  parent: engineering-mathematics
  formulas: |
    - For $n \times n$ matrices: $\det(kA) = k^n \det A$, $\det(AB) = \det A \det B$ and $\det A^T = \det A$.
    - The eigenvalues solve $\det(A - \lambda I) = 0$. Their sum is the trace and their product the determinant.
    - If $\lambda$ is an eigenvalue of $A$, then $p(\lambda)$ is one of $p(A)$, for any polynomial $p$.
    - $Ax = b$ has a solution when $A$ and $[A \mid b]$ have the same rank. It is unique when that rank is the number of unknowns.
    - A real symmetric matrix has real eigenvalues and a full set of orthogonal eigenvectors.
