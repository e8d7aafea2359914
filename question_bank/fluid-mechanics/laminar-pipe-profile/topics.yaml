laminar-pipe-profile:
  title: Velocity profile in a pipe
  parent: laminar-pipe-flow
  formulas: |
    - $u = u_{\max} (1 - r^2/R^2)$, with $r$ measured from the axis
    - $u_{\max} = G R^2/(4 \mu) = 2V$, with $G = -dp/dx$
    - The local velocity equals the mean at $r = R/\sqrt{2}$.
