title: Flux out of a closed cylinder
topic: vector-calculus
difficulty: medium
marks: 2
given:
  a: 2 to 7 step 1
  b: one of -5, -4, -3, -2, 2, 3, 4
  c: 2 to 5 step 1
  R: 2 to 4 step 1
  h: 2 to 6 step 1
let:
  V:
    is: pi * R^2 * h
    why: The volume of the cylinder
  d:
    is: a + b + 2 * c * (h / 2)
    why: >-
      The divergence is $a + b + 2cz$, with $a = << a >>$, $b = << b >>$ and $c = << c >>$. It is linear in $z$,
      so its mean is its value at half the height
  Phi:
    is: d * V
    why: By the divergence theorem, the flux is the mean divergence times the volume
require:
  - a + b != 0 and d > 0
text: |
  $S$ is the whole surface, both flat ends included, of the solid cylinder of radius << R >> whose axis runs
  along the $z$-axis from $z = 0$ to $z = << h >>$. A vector field is given by

  $$\vec{F} = (<< a >>x + yz)\,\hat{i} + (xz << b.signed >>y)\,\hat{j} + << c >>z^2\,\hat{k}$$
ask: the outward flux of $\vec{F}$ through $S$
answer: Phi
decimals: 1
mistakes:
  divergence-at-the-top:
    d: a + b + 2 * c * h
    say: The divergence varies with $z$. Integrate it, rather than taking its value at the top.
  ends-left-out:
    d: a + b
    say: That is the flux through the curved side alone. The field also passes through the top.
  top-only:
    d: c * h
    say: That is the flux through the top alone. The field also passes through the curved side.
examples:
  face-by-face:
    given: {a: 4, b: -2, c: 3, R: 2, h: 5}
    expect: {Phi: 1068.14}
