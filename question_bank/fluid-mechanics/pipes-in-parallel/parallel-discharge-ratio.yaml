title: A wide and a narrow branch side by side
topic: pipes-in-parallel
difficulty: easy
marks: 1
given:
  D1: 200 to 600 step 25 mm
  D2: 100 to 300 step 25 mm
let:
  nV:
    is: sqrt(D1 / D2)
    why: Equal losses make $V^2/D$ the same in both, which gives the ratio of the velocities
  nQ:
    is: nV * (D1 / D2)^2
    why: Multiply by the ratio of the areas
require:
  - 1.3 <= D1 / D2 <= 3
text: |
  Two pipes of diameters << D1 >> and << D2 >> are connected in parallel. They have the same length and the same friction
  factor. Neglect minor losses.
ask: the ratio of the discharge in the larger pipe to that in the smaller
answer: nQ
possible: nQ > 1
decimals: 2
mistakes:
  equal-velocity:
    nV: 1
    say: For the same loss, the water also moves faster in the larger pipe.
  root-missed:
    nQ: (D1 / D2)^5
    say: It is $Q^2$ that varies as $D^5$. Take the square root.
  velocity-ratio:
    nQ: nV
    say: That is the ratio of the velocities. The areas differ too.
examples:
  parallel-velocity-ratio:
    given: {D1: 400 mm, D2: 100 mm}
    expect: {nV: 2.00000, nQ: 32.0000}
