hgl-tel:
  title: Hydraulic grade line and total energy line
  parent: foundations
  formulas: |
    - $\mathrm{HGL} = z + p/(\rho g)$, and $\mathrm{TEL} = \mathrm{HGL} + V^2/(2g)$
    - In a uniform pipe the lines are parallel, and fall by $h_f/L$ per unit length.
    - The TEL rises only at a pump. The HGL also rises at an enlargement.
    - Where the pipe lies above its HGL, the gauge pressure is negative.
