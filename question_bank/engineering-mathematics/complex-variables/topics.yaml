complex-variables:
  title: Complex variables
  parent: engineering-mathematics
  formulas: |
    - $|x + iy| = \sqrt{x^2 + y^2}$. Moduli multiply and divide; arguments add and subtract.
    - $u + iv$ is analytic where its partial derivatives are continuous, $u_x = v_y$ and $u_y = -v_x$. Then $f'(z) = u_x + i v_x$.
    - The residue at a simple pole $a$ is $\lim_{z \to a} (z - a) f(z)$. That of $g(z)/(z - a)^2$ is $g'(a)$.
    - Once anticlockwise, $\oint f\,dz$ is $2\pi i$ times the sum of the residues inside the contour.
