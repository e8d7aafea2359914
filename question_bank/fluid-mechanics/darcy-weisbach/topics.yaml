darcy-weisbach:
  title: The Darcy-Weisbach equation
  parent: friction-loss
  formulas: |
    - $h_f = f\,\dfrac{L}{D}\,\dfrac{V^2}{2g} = \dfrac{8 f L Q^2}{\pi^2 g D^5}$, with $f$ the Darcy factor. In SI, $\pi^2 g/8 = 12.1$
    - With the Fanning coefficient $C_f = f/4$: $h_f = 4 C_f L V^2/(2gD)$
    - It holds for fully developed flow in a full pipe, laminar or turbulent
    - In a uniform pipe $h_f$ is the fall in piezometric head, $p/(\rho g) + z$
