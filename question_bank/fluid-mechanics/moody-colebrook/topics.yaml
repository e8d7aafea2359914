moody-colebrook:
  title: The Moody chart and the Colebrook equation
  parent: friction-loss
  formulas: |
    - The Moody chart plots the Darcy factor $f$ against Re, with one curve for each relative roughness $k/D$
    - Colebrook, for Re above 4000: $\dfrac{1}{\sqrt{f}} = -2 \log_{10}\left(\dfrac{k}{3.7D} + \dfrac{2.51}{\mathrm{Re}\sqrt{f}}\right)$
    - Fully rough: $1/\sqrt{f} = 2 \log_{10}(3.7D/k) \approx 2 \log_{10}(R/k) + 1.74$, free of Re
    - Laminar: $f = 64/\mathrm{Re}$, free of roughness
    - Commercial steel has $k \approx 0.046$ mm
