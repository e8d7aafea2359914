title: Integrating tabulated values
topic: numerical-methods
difficulty: medium
marks: 2
given:
  h: one of 0.2, 0.25, 0.4, 0.5, 1.5, 2
  f0: 1 to 3 step 0.1
  f1: 4 to 6 step 0.1
  f2: 6.2 to 7.5 step 0.1
  f3: 7 to 9 step 0.1
  f4: 6.2 to 7.5 step 0.1
  f5: 4 to 6 step 0.1
  f6: 0.5 to 2.5 step 0.1
let:
  S1:
    is: f1 + f3 + f5
    why: The ordinates of odd index, which have the weight 4
  S2:
    is: f2 + f4
    why: The inner ordinates of even index, which have the weight 2
  I:
    is: h / 3 * (f0 + 4 * S1 + 2 * S2 + f6)
    why: Simpson's rule over six strips
text: |
  A function is tabulated at steps of << h >>.

  | $x$ | 0 | << h >> | << 2 * h >> | << 3 * h >> | << 4 * h >> | << 5 * h >> | << 6 * h >> |
  |---|---|---|---|---|---|---|---|
  | $f(x)$ | << f0 >> | << f1 >> | << f2 >> | << f3 >> | << f4 >> | << f5 >> | << f6 >> |
ask: by Simpson's 1/3 rule with all seven values, the estimate of $\int_0^{<< 6 * h >>} f(x)\,dx$
answer: I
decimals: 2
tolerance: 0.3 %
mistakes:
  weights-swapped:
    I: h / 3 * (f0 + 2 * S1 + 4 * S2 + f6)
    say: The weights run 1, 4, 2, 4, 2, 4, 1. The second ordinate takes 4.
  trapezoidal-rule:
    I: h / 2 * (f0 + 2 * S1 + 2 * S2 + f6)
    say: That is the trapezoidal rule, which gives every inner ordinate the same weight.
  points-counted-as-strips:
    h: 6 * h / 7
    say: Seven values make six strips. The step is the gap between neighbouring values of $x$.
examples:
  three-fitted-parabolas:
    given: {h: 0.5, f0: 1.8, f1: 5.1, f2: 6.9, f3: 8.2, f4: 7, f5: 4.6, f6: 1.1}
    expect: {I: 17.05}
