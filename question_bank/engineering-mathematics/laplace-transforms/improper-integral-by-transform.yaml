title: An integral from zero to infinity
topic: laplace-transforms
difficulty: medium
marks: 1
given:
  k: 10 to 60 step 5
  s: 2 to 5 step 1
  omega: 2 to 6 step 1
let:
  G:
    is: 2 * omega * s / (s^2 + omega^2)^2
    why: >-
      The transform of $\sin\omega t$ is $F(s) = \omega/(s^2 + \omega^2)$, so that of $t \sin\omega t$ is
      $G = -F'(s)$. Here $s = << s >>$ and $\omega = << omega >>$
  I:
    is: k * G
    why: The integral is $k = << k >>$ times this transform
text: |
  Let

  $$I = \int_0^\infty << k >>\,t\,e^{-<< s >>t} \sin << omega >>t\,dt$$
ask: the value of $I$
answer: I
decimals: 3
mistakes:
  factor-t-ignored:
    G: omega / (s^2 + omega^2)
    say: That is the transform of the sine alone. The factor $t$ calls for $-dF/ds$.
  sign-of-derivative:
    G: -2 * omega * s / (s^2 + omega^2)^2
    say: Multiplying by $t$ gives $-dF/ds$, with a minus sign.
  cosine-transform:
    G: (s^2 - omega^2) / (s^2 + omega^2)^2
    say: That is the transform of $t \cos\omega t$. The sine's transform has $\omega$ in its numerator.
examples:
  by-quadrature:
    given: {k: 25, s: 3, omega: 2}
    expect: {I: 1.77515}
