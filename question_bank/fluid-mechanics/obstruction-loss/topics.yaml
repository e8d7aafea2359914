obstruction-loss:
  title: Obstruction in a pipe
  parent: minor-losses
  formulas: |
    An obstruction of frontal area $a$ stands in a pipe of area $A$, where the velocity is $V$.

    - Velocity at the vena contracta: $V_c = \dfrac{A V}{C_c (A - a)}$
    - Loss: $h_L = \dfrac{(V_c - V)^2}{2g} = \left(\dfrac{A}{C_c (A - a)} - 1\right)^2 \dfrac{V^2}{2g}$
