momentum-correction-factor:
  title: Momentum correction factor
  parent: correction-factors
  formulas: |
    - $\beta = \frac{1}{A V^2} \int u^2\,dA \ge 1$, so the momentum flux is $\beta \rho A V^2$
    - Laminar pipe flow: 4/3. Laminar flow between fixed plates: 6/5. One-seventh power law in a pipe: 50/49
