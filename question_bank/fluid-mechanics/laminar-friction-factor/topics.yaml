laminar-friction-factor:
  title: Laminar friction factor
  parent: laminar-pipe-flow
  formulas: |
    - Darcy factor: $f = 64/\mathrm{Re}$, in $h_f = f L V^2/(2 g D)$
    - Fanning coefficient: $C_f = f/4 = 16/\mathrm{Re}$, in $h_f = 4 C_f L V^2/(2 g D)$
    - Both hold for $\mathrm{Re} < 2000$, whatever the roughness of the wall.
