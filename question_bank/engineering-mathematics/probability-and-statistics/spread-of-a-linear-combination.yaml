title: Spread of a combination of random variables
topic: probability-and-statistics
difficulty: easy
marks: 1
given:
  a: 2 to 5 step 1
  b: 2 to 5 step 1
  c: 3 to 12 step 1
  sigma_X: 2 to 7 step 1
  sigma_Y: 2 to 6 step 1
let:
  V:
    is: a^2 * sigma_X^2 + b^2 * sigma_Y^2
    why: For $Z = aX - bY + c$ the variances add, each times the square of its coefficient. The constant adds no spread
  sigma_Z:
    is: sqrt(V)
    why: The standard deviation is the square root of the variance
text: |
  The independent random variables $X$ and $Y$ have standard deviations << sigma_X >> and << sigma_Y >>,
  respectively.
ask: the standard deviation of $Z = << a >>X - << b >>Y + << c >>$
answer: sigma_Z
decimals: 2
mistakes:
  deviations-added:
    sigma_Z: a * sigma_X + b * sigma_Y
    say: For independent variables it is the variances that add, not the standard deviations.
  coefficients-not-squared:
    V: a * sigma_X^2 + b * sigma_Y^2
    say: Multiplying a variable by a number multiplies its variance by the square of that number.
  variance-given:
    sigma_Z: V
    say: That is the variance. Take its square root.
examples:
  two-point-distributions:
    given: {a: 3, b: 2, c: 7, sigma_X: 4, sigma_Y: 5}
    expect: {sigma_Z: 15.6205}
