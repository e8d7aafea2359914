probability-and-statistics:
  title: Probability and statistics
  parent: engineering-mathematics
  formulas: |
    - Bayes: $P(A \mid B) = P(B \mid A)\,P(A)/P(B)$, where $P(B)$ adds up every way in which $B$ can occur.
    - Poisson: $P(X = k) = e^{-\lambda}\lambda^k/k!$, with mean and variance $\lambda$.
    - A density integrates to 1. $E[X] = \int x f(x)\,dx$, and the variance is $E[X^2] - (E[X])^2$.
    - For independent $X$ and $Y$, the variance of $aX + bY + c$ is $a^2\sigma_X^2 + b^2\sigma_Y^2$.
    - The sample variance of $n$ values is $\sum (x_i - \bar{x})^2/(n - 1)$.
