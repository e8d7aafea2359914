title: Accuracy and convergence of standard methods
topic: numerical-methods
difficulty: medium
marks: 1
kind: msq
text: |
  Assume smooth functions and exact arithmetic. Which of the following statements is/are true?
options:
  simpson-cubic:
    text: Simpson's 1/3 rule integrates every cubic polynomial exactly
    correct: true
    why: Its error is proportional to the fourth derivative, which is zero for a cubic.
  trapezoid-convex:
    text: The trapezoidal rule overestimates $\int_a^b f\,dx$ when $a < b$ and $f'' > 0$ throughout
    correct: true
    why: The chords of a convex curve lie above it.
  runge-kutta-order:
    text: The classical fourth-order Runge-Kutta method has a local truncation error of order $h^5$ in each step
    correct: true
    why: An error of order $h^5$ in each of about $1/h$ steps gives the global order of four.
  bisection-converges:
    text: Bisection converges to a root whenever the function has opposite signs at the ends of the first bracket
    correct: true
    why: Each half that is kept still holds a change of sign, and so a root.
  newton-double-root:
    text: The Newton-Raphson method converges quadratically to a double root
    why: At a double root the slope vanishes too, and the error is only about halved in each step.
  trapezoid-halving:
    text: Halving a small step in the composite trapezoidal rule typically divides the error by about 16
    why: The error is of order $h^2$, so it is divided by about 4.
  euler-stable:
    text: The explicit Euler solution of $y' = -y$, $y(0) = 1$, decays to zero for every positive step size
    why: Each step multiplies $y$ by $1 - h$, so the solution decays only if $h < 2$.
  secant-derivative:
    text: The secant method needs the derivative of the function at each iteration
    why: It uses the slope of the chord through the last two points in place of the derivative.
  newton-any-start:
    text: The Newton-Raphson method converges from any starting point if the function has exactly one real root
    why: For $\tan^{-1} x$, whose only root is zero, the iterates diverge from $x_0 = 2$.
