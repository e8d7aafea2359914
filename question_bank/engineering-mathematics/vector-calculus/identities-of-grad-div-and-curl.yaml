title: Gradient, divergence and curl
topic: vector-calculus
difficulty: medium
marks: 1
kind: msq
text: |
  Let $f$ be a scalar field and $\vec{F}$ a vector field, both smooth in all of three-dimensional space, and let
  $\vec{r} = x\,\hat{i} + y\,\hat{j} + z\,\hat{k}$. Which of the following is/are always true?
options:
  curl-of-gradient:
    text: $\nabla \times (\nabla f) = \vec{0}$
    correct: true
    why: Each component is a difference of two equal mixed partial derivatives.
  divergence-of-curl:
    text: $\nabla \cdot (\nabla \times \vec{F}) = 0$
    correct: true
    why: The six mixed partial derivatives cancel in pairs.
  curl-of-position:
    text: $\nabla \times \vec{r} = \vec{0}$
    correct: true
    why: The position vector is the gradient of $(x^2 + y^2 + z^2)/2$, and a gradient has no curl.
  product-rule:
    text: $\nabla \cdot (f\vec{F}) = f\,\nabla \cdot \vec{F} + \vec{F} \cdot \nabla f$
    correct: true
    why: This is the product rule, applied to each component and summed.
  divergence-of-gradient:
    text: $\nabla \cdot (\nabla f) = 0$
    why: This is the Laplacian of $f$. For $f = x^2$ it equals 2.
  curl-of-curl:
    text: $\nabla \times (\nabla \times \vec{F}) = \vec{0}$
    why: For $\vec{F} = y^2\,\hat{i}$ the left side is $-2\,\hat{i}$.
  divergence-of-position:
    text: $\nabla \cdot \vec{r} = 1$
    why: Each of the three components contributes 1, so the divergence is 3.
  scalar-through-curl:
    text: $\nabla \times (f\vec{F}) = f\,(\nabla \times \vec{F})$
    why: The term $\nabla f \times \vec{F}$ is missing, and it is not zero in general.
  gradient-of-divergence:
    text: $\nabla(\nabla \cdot \vec{F}) = \nabla^2 \vec{F}$
    why: The two sides differ by $\nabla \times (\nabla \times \vec{F})$, which is not zero in general.
