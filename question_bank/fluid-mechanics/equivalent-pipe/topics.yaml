equivalent-pipe:
  title: Equivalent pipe
  parent: pipe-systems
  formulas: |
    An equivalent pipe carries the same discharge with the same head loss. With equal friction factors and no minor losses:

    - Series (Dupuit): $\dfrac{L_e}{D_e^5} = \sum \dfrac{L_i}{D_i^5}$
    - Parallel: $\sqrt{\dfrac{D_e^5}{L_e}} = \sum \sqrt{\dfrac{D_i^5}{L_i}}$
    - $n$ equal parallel pipes in place of one of the same length: $d = D/n^{2/5}$

    If the friction factors differ, write $f L$ for each $L$.
