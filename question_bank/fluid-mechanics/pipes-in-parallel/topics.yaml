pipes-in-parallel:
  title: Pipes in parallel
  parent: pipe-systems
  formulas: |
    With the Darcy factor $f$, a pipe's resistance is $r = \dfrac{8 f L}{\pi^2 g D^5}$.

    - Every branch loses the same head: $h_f = r_1 Q_1^2 = r_2 Q_2^2$
    - The discharges add: $Q = Q_1 + Q_2$, and $Q_1/Q_2 = \sqrt{r_2/r_1}$
    - With equal $f$ and $L$: $V \propto D^{1/2}$ and $Q \propto D^{5/2}$
