mixing-length:
  title: Prandtl's mixing length
  parent: turbulent-flow
  formulas: |
    - Turbulent stress: $\tau_t = \rho\,l^2 (du/dy)^2$, so the eddy viscosity is $\rho\,l^2\,du/dy$
    - Near a wall $l = \kappa y$, with $\kappa = 0.4$ and $y$ measured from the wall
    - Where the stress is close to $\tau_0$: $du/dy = u_*/(\kappa y)$, with $u_* = \sqrt{\tau_0/\rho}$
