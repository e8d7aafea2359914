calculus:
  title: Calculus
  parent: engineering-mathematics
  formulas: |
    - Near zero: $e^x = 1 + x + x^2/2 + \cdots$, $\sin x = x - x^3/6 + \cdots$, $\cos x = 1 - x^2/2 + \cdots$.
    - L'Hôpital's rule, for $0/0$ or $\infty/\infty$: $\lim f/g = \lim f'/g'$, if the latter exists.
    - A function is differentiable at a joint only if both its values and its slopes agree there.
    - On a closed interval, compare the values at the stationary points and at both ends.
    - The area between two curves is $\int_a^b (y_{\text{upper}} - y_{\text{lower}})\,dx$.
    - In a double integral, the inner limits may depend on the outer variable.
