reynolds-stress:
  title: Reynolds stress and eddy viscosity
  parent: turbulent-flow
  formulas: |
    - Each velocity is a mean and a fluctuation: $u = \bar{u} + u'$, with $\overline{u'} = 0$
    - Reynolds shear stress: $\tau_t = -\rho\,\overline{u'v'}$
    - Total stress: $\tau = (\mu + \eta)\,d\bar{u}/dy$
    - The eddy viscosity $\eta$ belongs to the flow, not to the fluid, and falls to zero at a wall
