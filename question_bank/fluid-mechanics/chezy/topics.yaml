chezy:
  title: The Chezy formula
  parent: friction-loss
  formulas: |
    - $V = C\sqrt{m i}$, for turbulent flow, with $i = h_f/L$
    - Hydraulic mean depth (hydraulic radius): $m = A/P$, which is $D/4$ for a full round pipe
    - So $h_f = 4 L V^2/(C^2 D)$
    - Link with the Darcy factor: $C = \sqrt{8g/f}$, in $\mathrm{m}^{1/2}/\mathrm{s}$
