title: An inverse Laplace transform
topic: laplace-transforms
difficulty: medium
marks: 1
given:
  a: 2 to 6 step 1
  w: 2 to 6 step 1
  k: 2 to 5 step 1
require:
  - a != w
text: |
  Which function of $t \ge 0$ has the following Laplace transform?

  $$F(s) = \frac{s + << a + k * w >>}{s^2 + << 2 * a >>s + << a * a + w * w >>}$$
solution: |
  Complete the square in the denominator, and split the numerator to match:

  $$F(s) = \frac{(s + << a >>) + << k >> \times << w >>}{(s + << a >>)^2 + << w >>^2}$$

  Replacing $s$ by $s + << a >>$ in a transform multiplies the function by $e^{-<< a >>t}$.
options:
  damped:
    text: $e^{-<< a >>t}(\cos << w >>t + << k >>\sin << w >>t)$
    correct: true
    why: The term $s + << a >>$ gives the cosine, and $<< k >> \times << w >>$ gives << k >> times the sine.
  growing:
    text: $e^{<< a >>t}(\cos << w >>t + << k >>\sin << w >>t)$
    why: The poles have the real part $-<< a >>$, so the function decays.
  frequency-not-divided:
    text: $e^{-<< a >>t}(\cos << w >>t + << k * w >>\sin << w >>t)$
    why: The transform of $\sin << w >>t$ already has << w >> in its numerator, so << k * w >> must be divided by it.
  growing-and-not-divided:
    text: $e^{<< a >>t}(\cos << w >>t + << k * w >>\sin << w >>t)$
    why: The exponential must decay, and the sine's coefficient must be divided by its frequency.
  hyperbolic:
    text: $e^{-<< a >>t}(\cosh << w >>t + << k >>\sinh << w >>t)$
    why: Hyperbolic functions need a difference of squares in the denominator, and this one is a sum.
  roles-swapped:
    text: $e^{-<< w >>t}(\cos << a >>t + << k * w >>\sin << a >>t)$
    why: The rate of decay is half the coefficient of $s$ in the denominator, which is << a >>, and the frequency is << w >>.
