vector-calculus:
  title: Vector calculus
  parent: engineering-mathematics
  formulas: |
    - The derivative of $f$ along a unit vector $\hat{n}$ is $\nabla f \cdot \hat{n}$.
    - Divergence: $\nabla \cdot \vec{F} = \partial F_x/\partial x + \partial F_y/\partial y + \partial F_z/\partial z$. A solenoidal field has none.
    - $\nabla \times \nabla f = \vec{0}$ and $\nabla \cdot (\nabla \times \vec{F}) = 0$.
    - Green, anticlockwise: $\oint (P\,dx + Q\,dy) = \iint (\partial Q/\partial x - \partial P/\partial y)\,dA$.
    - Gauss: the flux of $\vec{F}$ out of a closed surface is $\iiint \nabla \cdot \vec{F}\,dV$.
