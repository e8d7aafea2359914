equations-of-motion:
  title: Equations of motion
  parent: foundations
  formulas: |
    | Equations | Forces kept |
    |---|---|
    | Euler | gravity, pressure |
    | Navier-Stokes | gravity, pressure, viscous |
    | Reynolds | gravity, pressure, viscous, turbulent |

    Euler's equation along a streamline, in steady flow: $dp/\rho + u\,du + g\,dz = 0$
