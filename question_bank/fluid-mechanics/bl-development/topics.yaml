bl-development:
  title: Growth of a boundary layer
  parent: boundary-layers
  formulas: |
    - No slip: $u = 0$ at the wall. The thickness $\delta$ is the height at which $u = 0.99\,U$
    - Model profiles take $u = U$, and ideally $du/dy = 0$, at $y = \delta$
    - Wall shear stress: $\tau_0 = \mu\,du/dy$ at $y = 0$
    - On a flat plate the layer is laminar up to about $\mathrm{Re}_x = Ux/\nu = 5 \times 10^5$, with $\delta \approx 5x/\sqrt{\mathrm{Re}_x}$
    - Further downstream it is transitional, then turbulent over a viscous sublayer
    - Momentum integral at constant pressure: $\tau_0 = \rho U^2\,d\theta/dx$
