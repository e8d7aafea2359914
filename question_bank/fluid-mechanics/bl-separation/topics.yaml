bl-separation:
  title: Separation
  parent: boundary-layers
  formulas: |
    - The slope $du/dy$ at the wall is positive in attached flow, zero at separation, and negative in reversed flow
    - An adverse gradient, $dp/dx > 0$, is necessary for separation but not sufficient
    - Outside the layer $dp/dx = -\rho U\,dU/dx$, so a decelerating stream has an adverse gradient
    - At the wall $\mu\,\partial^2 u/\partial y^2 = dp/dx$
    - Suction, streamlining and a turbulent layer all delay separation
