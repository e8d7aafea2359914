manning:
  title: The Manning formula
  parent: friction-loss
  formulas: |
    - $V = m^{2/3}\,i^{1/2}/n$ in SI units, for rough turbulent flow, with $i = h_f/L$
    - Hydraulic mean depth: $m = A/P$, which is $D/4$ for a full round pipe
    - Chezy coefficient: $C = m^{1/6}/n$. Darcy factor: $f = 8 g n^2/m^{1/3}$
    - The factor 1.486 belongs only to the form in feet and seconds
