gradual-transition:
  title: Gradual enlargement and contraction
  parent: minor-losses
  formulas: |
    - Conical diffuser: $h_L = K\,\dfrac{(V_1 - V_2)^2}{2g}$, where $K$ depends on the cone angle and is least near 6°
    - Level diffuser: $p_2 - p_1 = \rho (V_1^2 - V_2^2)/2 - \rho g h_L$
    - A gradual contraction loses little, usually stated as $K\,V_2^2/2g$.
