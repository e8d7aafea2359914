units-dimensions:
  title: Units and dimensions
  parent: foundations
  formulas: |
    - 1 poise = 0.1 Pa s, 1 stokes = 1 cm²/s = $10^{-4}$ m²/s, and $\nu = \mu/\rho$
    - 1 N/cm² = 10 kPa, and 1 kgf/cm² = 98.1 kPa
    - Pressure and shear stress: $M L^{-1} T^{-2}$. Pressure gradient: $M L^{-2} T^{-2}$
    - Dynamic viscosity: $M L^{-1} T^{-1}$. Kinematic viscosity: $L^2 T^{-1}$. Shear velocity: $L T^{-1}$
