title: A painted block cut into cubes
topic: spatial-aptitude
difficulty: medium
marks: 2
kind: mcq
given:
  a: 6 to 14 step 1
  b: 4 to 10 step 1
  h: 3 to 9 step 1
let:
  N1:
    is: 2 * (a - 2) + 2 * (b - 2)
    why: Cubes along the four top edges, without the top corners, which have three painted faces
  N2:
    is: 4 * (h - 1)
    why: Cubes along the four upright edges. The bottom corners count, because the base is bare
  N:
    is: N1 + N2
    why: The other cubes on the bottom edges have only one painted face
require:
  - a > b
text: |
  A solid wooden block, << a >> cm long, << b >> cm wide and << h >> cm high, stands on a floor. Its top and its
  four sides are painted, but its base is not. The block is then cut into cubes of side 1 cm.
ask: the number of cubes with exactly two painted faces
answer: N
tolerance: exact
decimals: 0
mistakes:
  base-painted:
    N: 4 * (a + b + h - 6)
    say: That is the count for a block painted on all six faces. Here the base is bare.
  bottom-corners-left-out:
    N2: 4 * (h - 2)
    say: With the base bare, each bottom corner has exactly two painted faces.
  top-corners-counted:
    N: N1 + N2 + 4
    say: The four top corners have three painted faces, not two.
examples:
  eight-by-five-by-four:
    given: {a: 8, b: 5, h: 4}
    expect: {N: 30}
