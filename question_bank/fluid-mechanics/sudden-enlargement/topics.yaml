sudden-enlargement:
  title: Sudden enlargement
  parent: minor-losses
  formulas: |
    Section 1 is upstream. The flow is turbulent, with uniform profiles.

    - Loss: $h_L = \dfrac{(V_1 - V_2)^2}{2g}$
    - Coefficient on $V_1^2/2g$: $(1 - A_1/A_2)^2$; on $V_2^2/2g$: $(A_2/A_1 - 1)^2$
    - Pressure rise in a level pipe: $p_2 - p_1 = \rho V_2 (V_1 - V_2)$
    - Power dissipated: $\rho g Q h_L$
    - The derivation takes the pressure in the eddy zone as $p_1$ and neglects wall shear.
