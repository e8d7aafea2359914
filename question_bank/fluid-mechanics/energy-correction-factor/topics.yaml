energy-correction-factor:
  title: Kinetic energy correction factor
  parent: correction-factors
  formulas: |
    - $\alpha = \frac{1}{A V^3} \int u^3\,dA \ge 1$, so the true velocity head is $\alpha V^2/(2g)$
    - Laminar pipe flow: 2. Laminar flow between fixed plates: 54/35. One-seventh power law in a pipe: 1.058
    - The flatter the profile, the nearer both correction factors are to 1.
