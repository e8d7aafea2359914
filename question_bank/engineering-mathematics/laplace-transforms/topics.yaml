laplace-transforms:
  title: Laplace transforms
  parent: differential-equations
  formulas: |
    - $F(s) = \int_0^\infty e^{-st} f(t)\,dt$.
    - $t^n \to n!/s^{n+1}$, $\sin\omega t \to \omega/(s^2 + \omega^2)$ and $\cos\omega t \to s/(s^2 + \omega^2)$.
    - $e^{-at} f(t) \to F(s + a)$, $t f(t) \to -F'(s)$ and $f'(t) \to sF(s) - f(0)$.
    - If every pole of $sF(s)$ has a negative real part, $f(t)$ tends to $\lim_{s \to 0} sF(s)$.
