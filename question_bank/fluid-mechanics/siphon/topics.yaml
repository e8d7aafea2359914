siphon:
  title: Siphon
  parent: pipe-systems
  formulas: |
    The summit is $z_s$ above the upper surface and $L_1$ along the pipe from the entry. $f$ is the Darcy factor.

    - Velocity, from the level difference: $H = \left(K_{\text{entry}} + \dfrac{f L}{D} + 1\right) \dfrac{V^2}{2g}$
    - Gauge pressure at the summit: $\dfrac{p_s}{\rho g} = -z_s - \left(1 + K_{\text{entry}} + \dfrac{f L_1}{D}\right) \dfrac{V^2}{2g}$
    - The summit lies above the hydraulic grade line. Its absolute pressure must stay above that at which air or vapour is released.
