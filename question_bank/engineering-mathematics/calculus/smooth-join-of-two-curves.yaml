title: A function defined in two pieces
topic: calculus
difficulty: easy
marks: 1
given:
  a: 2 to 6 step 1
  b: one of -9, -7, -5, -4, -3, -2, 2, 3, 4, 5, 7, 9
  c: 2 to 4 step 1
symbols:
  c: x_0
let:
  f0:
    is: a * c^3 + b * c
    why: The value of the cubic $ax^3 + bx$ at the joint $x_0$
  p:
    is: 3 * a * c^2 + b
    why: The slopes of the two pieces must agree there
  q:
    is: f0 - p * c
    why: So must their values, since a differentiable function is continuous
text: |
  The function below is differentiable for all real $x$.

  $$f(x) = \begin{cases} << a >>x^3 << b.signed >>x, & x \le << c >> \\ px + q, & x > << c >> \end{cases}$$
ask: the value of the constant $q$
answer: q
tolerance: exact
decimals: 0
mistakes:
  slope-given:
    q: p
    say: That is the slope $p$. Continuity at the joint then gives $q$.
  value-as-intercept:
    q: f0
    say: It is $px + q$, not $q$ alone, that must equal the cubic at the joint.
  linear-term-dropped:
    p: 3 * a * c^2
    say: The term in $x$ contributes its coefficient to the slope.
examples:
  joint-at-two:
    given: {a: 3, b: -5, c: 2}
    expect: {q: -48}
