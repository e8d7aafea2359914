title: A line integral round a half-disc
topic: vector-calculus
difficulty: hard
marks: 2
given:
  a: 2 to 6 step 1
  b: 2 to 9 step 1
  c: 2 to 7 step 1
  R: 1 to 4 step 1
let:
  A:
    is: pi * R^2 / 2
    why: The area of the half-disc
  M:
    is: 2 * R^3 / 3
    why: The integral of $y$ over it, $\int_0^\pi \int_0^R r^2 \sin\theta\,dr\,d\theta$
  I:
    is: b * A + 2 * a * M
    why: >-
      By Green's theorem the integrand becomes $\partial Q/\partial x - \partial P/\partial y = b + 2ay$, with
      $a = << a >>$ and $b = << b >>$
text: |
  The closed curve $C$ is the boundary of the half-disc $x^2 + y^2 \le << R * R >>$, $y \ge 0$, of radius << R >>.
  It is traversed once anticlockwise. Let

  $$I = \oint_C \left[(<< c >>x - << a >>y^2)\,dx + (<< b >>x + e^y)\,dy\right]$$
ask: the value of $I$
answer: I
decimals: 2
mistakes:
  derivatives-added:
    I: b * A - 2 * a * M
    say: Green's theorem subtracts $\partial P/\partial y$, which is itself negative here.
  odd-term-dropped:
    M: 0
    say: The integral of $y$ vanishes over a whole disc, but not over its upper half.
  whole-disc:
    I: b * pi * R^2
    say: The curve encloses only the upper half of the disc.
examples:
  radius-two:
    given: {a: 3, b: 5, c: 4, R: 2}
    expect: {I: 63.4159}
