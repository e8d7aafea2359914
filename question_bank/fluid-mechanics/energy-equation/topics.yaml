energy-equation:
  title: Continuity and the energy equation
  parent: foundations
  formulas: |
    For steady incompressible flow from section 1 to section 2:

    - $A_1 V_1 = A_2 V_2$
    - $\frac{p_1}{\rho g} + \frac{V_1^2}{2g} + z_1 + H_p = \frac{p_2}{\rho g} + \frac{V_2^2}{2g} + z_2 + h_L$, with $H_p$ the head that a pump adds
    - Without a pump, flow runs towards lower total head. In a uniform bore that is towards lower piezometric head, $z + p/(\rho g)$.
