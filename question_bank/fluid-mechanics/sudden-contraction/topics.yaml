sudden-contraction:
  title: Sudden contraction
  parent: minor-losses
  formulas: |
    Section 2 is the smaller, downstream pipe, and $A_c$ is the area of the vena contracta.

    - Coefficient of contraction: $C_c = A_c/A_2$
    - Loss, in the expansion after the vena contracta: $h_L = \left(\dfrac{1}{C_c} - 1\right)^2 \dfrac{V_2^2}{2g}$
    - If $C_c$ is not given: $h_L \approx 0.5\,V_2^2/2g$
    - Level pipe: $\dfrac{p_1 - p_2}{\rho g} = \dfrac{V_2^2 - V_1^2}{2g} + h_L$
