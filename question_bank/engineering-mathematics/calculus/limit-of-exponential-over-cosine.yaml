title: A limit of the form 0/0
topic: calculus
difficulty: easy
marks: 1
given:
  a: 2 to 12 step 1
  b: 2 to 7 step 1
let:
  N:
    is: a^2 / 2
    why: With $a = << a >>$, the series $e^{ax} = 1 + ax + a^2x^2/2 + \cdots$ shows that the numerator starts with $N x^2$
  D:
    is: b^2 / 2
    why: With $b = << b >>$, the series $\cos bx = 1 - b^2x^2/2 + \cdots$ shows that the denominator starts with $D x^2$
  L:
    is: N / D
    why: Cancel $x^2$ and let $x$ tend to zero
require:
  - a != b
  - L > 0.15
text: |
  Let

  $$L = \lim_{x \to 0} \frac{e^{<< a >>x} - 1 - << a >>x}{1 - \cos << b >>x}$$
ask: the value of $L$
answer: L
decimals: 3
mistakes:
  chain-rule-once:
    L: a / b
    say: L'Hôpital's rule is needed twice, and each differentiation brings out the coefficient of $x$ again.
  factorial-dropped:
    N: a^2
    say: The second-order term of $e^{ax}$ is $a^2x^2/2$, not $a^2x^2$.
  sign-of-cosine:
    D: -b^2 / 2
    say: The cosine is less than 1 near zero, so the denominator is positive.
examples:
  five-and-three:
    given: {a: 5, b: 3}
    expect: {L: 2.77778}
