reservoir-pipeline:
  title: Pipeline from a reservoir
  parent: pipe-systems
  formulas: |
    $H$ is the difference between two levels, or the level above a free outlet. $f$ is the Darcy factor, four times the Fanning coefficient.

    - $H = \left(K_{\text{entry}} + \dfrac{f L}{D} + \sum K + 1\right) \dfrac{V^2}{2g}$
    - The last term is the exit loss or the jet's velocity head, never both.
    - Friction alone: $H = r Q^2$, with $r = \dfrac{8 f L}{\pi^2 g D^5}$
