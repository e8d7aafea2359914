power-transmission:
  title: Power transmission through pipes
  parent: power-and-transients
  formulas: |
    $H$ is the total head at the inlet, and the Darcy factor $f$ is constant.

    - Power delivered: $P = \rho g Q (H - h_f)$
    - Efficiency: $\eta = 1 - h_f/H$
    - The power is greatest when $h_f = H/3$, where $\eta = 2/3$. Smaller flows are more efficient.
    - Nozzle for the greatest jet power: $d = \left(\dfrac{D^5}{2 f L}\right)^{1/4}$
