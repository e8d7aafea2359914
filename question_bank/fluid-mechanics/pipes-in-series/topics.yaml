pipes-in-series:
  title: Pipes in series
  parent: pipe-systems
  formulas: |
    - One discharge passes through every pipe: $V_2 = V_1 (D_1/D_2)^2$
    - The losses add, each on its own velocity: $H = \sum \dfrac{f_i L_i}{D_i} \dfrac{V_i^2}{2g} + \sum K_j \dfrac{V_j^2}{2g}$
    - Friction alone: $H = (r_1 + r_2 + \dots) Q^2$, with $r = \dfrac{8 f L}{\pi^2 g D^5}$ and $f$ the Darcy factor
