blasius-friction:
  title: The Blasius law for smooth pipes
  parent: friction-loss
  formulas: |
    - Darcy factor: $f = 0.316/\mathrm{Re}^{0.25}$. Fanning coefficient: $C_f = 0.079/\mathrm{Re}^{0.25}$
    - For hydraulically smooth pipes, with Re from 4000 to $10^5$. Above that it gives too low a factor
    - In a given pipe $h_f \propto V^{1.75}$, and at a given discharge $h_f \propto D^{-4.75}$
