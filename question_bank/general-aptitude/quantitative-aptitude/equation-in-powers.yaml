title: An equation in powers
topic: quantitative-aptitude
difficulty: easy
marks: 1
kind: mcq
given:
  a: 2 to 9 step 1
  b: 2 to 9 step 1
pick:
  - {P: 4, Q: 8}
  - {P: 8, Q: 16}
  - {P: 16, Q: 32}
  - {P: 32, Q: 64}
let:
  m:
    is: log2(P)
    why: Write the base on the left as $P = 2^m$
  n:
    is: log2(Q)
    why: Write the base on the right as $Q = 2^n$
  x:
    is: (m * a + n * b) / (n - m)
    why: The exponents of 2 must be equal, so $m(x + a) = n(x - b)$
text: A real number $x$ satisfies $<< P >>^{x + << a >>} = << Q >>^{x - << b >>}$.
ask: the value of $x$
answer: x
tolerance: exact
decimals: 0
mistakes:
  brackets-not-expanded:
    x: (a + b) / (n - m)
    say: In a power of a power, the inner exponent multiplies the whole of the outer one, its constant included.
  exponents-crossed:
    x: (n * a + m * b) / (n - m)
    say: Each constant is multiplied by the exponent that belongs to its own side.
  one-side-expanded:
    x: (m * a + b) / (n - m)
    say: On the right, too, the exponent multiplies both $x$ and the constant.
examples:
  bases-eight-and-sixteen:
    given: {P: 8, Q: 16, a: 5, b: 2}
    expect: {x: 23}
