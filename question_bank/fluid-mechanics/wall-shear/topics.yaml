wall-shear:
  title: Wall shear stress and shear velocity
  parent: laminar-pipe-flow
  formulas: |
    For fully developed flow, laminar or turbulent:

    - $\tau_0 = \rho g h_f D/(4L)$, which is $\Delta p\,D/(4L)$ in a horizontal pipe
    - $\tau_0 = f \rho V^2/8 = C_f \rho V^2/2$, with $f$ the Darcy factor and $C_f$ the Fanning coefficient
    - Shear velocity: $u^* = \sqrt{\tau_0/\rho} = V \sqrt{f/8}$
