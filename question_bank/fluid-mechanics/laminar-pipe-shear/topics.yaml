laminar-pipe-shear:
  title: Shear stress in a pipe
  parent: laminar-pipe-flow
  formulas: |
    For fully developed flow in a horizontal pipe, with $G = -dp/dx$:

    - Pressure and viscous forces balance, so $\tau = G r/2$: zero on the axis and greatest at the wall.
    - $\tau = -\mu\,du/dr$, and at the wall $\tau_0 = G R/2 = 8 \mu V/D$
