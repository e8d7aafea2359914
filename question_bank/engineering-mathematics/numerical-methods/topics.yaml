numerical-methods:
  title: Numerical methods
  parent: engineering-mathematics
  formulas: |
    - Newton-Raphson: $x_{n+1} = x_n - f(x_n)/f'(x_n)$. Near a simple root it converges quadratically.
    - Bisection halves the bracket at each step.
    - Trapezoidal rule: $\frac{h}{2}(f_0 + 2f_1 + \cdots + 2f_{n-1} + f_n)$, with an error of order $h^2$.
    - Simpson's 1/3 rule, for even $n$: $\frac{h}{3}(f_0 + 4f_1 + 2f_2 + \cdots + 4f_{n-1} + f_n)$, with an error of order $h^4$.
    - Explicit Euler: $y_{n+1} = y_n + h f(x_n, y_n)$. Heun's method averages that slope with the slope at the point it predicts.
