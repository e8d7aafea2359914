bl-thicknesses:
  title: Displacement, momentum and energy thicknesses
  parent: boundary-layers
  formulas: |
    With $s = u/U$:

    - Displacement thickness (deficit of mass flow): $\delta^* = \int_0^\delta (1 - s)\,dy$
    - Momentum thickness: $\theta = \int_0^\delta s(1 - s)\,dy$
    - Energy thickness: $\delta_e = \int_0^\delta s(1 - s^2)\,dy$
    - Shape factor: $H = \delta^*/\theta$

    | Profile | $\delta^*/\delta$ | $\theta/\delta$ | $\delta_e/\delta$ | $H$ |
    |---|---|---|---|---|
    | Linear | 1/2 | 1/6 | 1/4 | 3 |
    | Parabolic | 1/3 | 2/15 | 22/105 | 5/2 |
    | Cubic | 3/8 | 39/280 | 69/320 | 35/13 |
    | One-seventh power | 1/8 | 7/72 | 7/40 | 9/7 |
