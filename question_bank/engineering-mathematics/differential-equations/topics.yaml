differential-equations:
  title: Differential equations
  parent: engineering-mathematics
  formulas: |
    - $y' + P(x)\,y = Q(x)$ has the integrating factor $e^{\int P\,dx}$.
    - For $y'' + ay' + by = 0$, solve $m^2 + am + b = 0$. Distinct real roots give $C_1 e^{m_1 x} + C_2 e^{m_2 x}$, a double root $(C_1 + C_2 x)e^{mx}$, and $\alpha \pm i\beta$ gives $e^{\alpha x}(C_1 \cos\beta x + C_2 \sin\beta x)$.
    - $Au_{xx} + Bu_{xy} + Cu_{yy} + \cdots = 0$ is elliptic, parabolic or hyperbolic as $B^2 - 4AC$ is negative, zero or positive.
