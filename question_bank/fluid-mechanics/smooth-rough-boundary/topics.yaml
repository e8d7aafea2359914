smooth-rough-boundary:
  title: Smooth and rough boundaries
  parent: turbulent-flow
  formulas: |
    - Viscous sublayer: $\delta' = 11.6\,\nu/u_*$, with $u_* = \sqrt{\tau_0/\rho} = V\sqrt{f/8}$
    - Inside it the profile is nearly linear: $u/u_* = y u_*/\nu$
    - A wall of roughness $k$ is hydraulically smooth if $k/\delta' < 0.25$, and fully rough if $k/\delta' > 6$
    - Another common scale: smooth if $k u_*/\nu < 4$, rough if $k u_*/\nu > 100$
    - The same wall can be smooth in one flow and rough in another
