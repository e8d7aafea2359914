title: Variance from a probability density
topic: probability-and-statistics
difficulty: medium
marks: 2
given:
  b: 1 to 9 step 1
  L: 2 to 9 step 1
let:
  k:
    is: 1 / (L^2 / 2 + b * L)
    why: The density $k(x + b)$ must integrate to 1 from 0 to $L = << L >>$
  mu:
    is: k * (L^3 / 3 + b * L^2 / 2)
    why: The mean is $\int_0^L x f(x)\,dx$
  M:
    is: k * (L^4 / 4 + b * L^3 / 3)
    why: The mean square is $\int_0^L x^2 f(x)\,dx$
    symbol: E[X^2]
  V:
    is: M - mu^2
    why: The variance is the mean square less the square of the mean
    symbol: \sigma^2
text: |
  A random variable $X$ has the probability density below, where $k$ is a constant.

  $$f(x) = \begin{cases} k(x + << b >>), & 0 \le x \le << L >> \\ 0, & \text{otherwise} \end{cases}$$
ask: the variance of $X$
answer: V
decimals: 3
mistakes:
  mean-square:
    V: M
    say: That is $E[X^2]$. Subtract the square of the mean.
  mean-not-squared:
    V: M - mu
    say: It is the square of the mean that is subtracted.
  standard-deviation:
    V: sqrt(M - mu^2)
    say: That is the standard deviation. The variance is its square.
examples:
  from-zero-to-five:
    given: {b: 2, L: 5}
    expect: {V: 1.869}
