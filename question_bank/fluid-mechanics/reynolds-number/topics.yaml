reynolds-number:
  title: Reynolds number
  parent: foundations
  formulas: |
    - $\mathrm{Re} = \rho V D/\mu = V D/\nu = 4Q/(\pi D \nu)$, with $V$ the mean velocity and $D$ the bore
    - It is the ratio of inertia force to viscous force.
