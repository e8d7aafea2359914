title: A robot's path across a floor
topic: spatial-aptitude
difficulty: easy
marks: 1
kind: mcq
given:
  a: 12 to 40 step 2 m
  b: 6 to 24 step 1 m
  c: 4 to 20 step 2 m
  d: 3 to 15 step 1 m
let:
  y:
    is: a - c
    why: 'The four legs run north, east, south and east. The net distance north is:'
  x:
    is: b + d
    why: 'The net distance east is:'
  s:
    is: sqrt(x^2 + y^2)
    why: These are at right angles, so Pythagoras' theorem applies
require:
  - y >= 5 [m]
text: |
  A robot on a level floor moves << a >> north. It turns right and moves << b >>, turns right again and moves
  << c >>, and then turns left and moves << d >>. Every turn is through 90°.
ask: its straight-line distance from the starting point
answer: s in m
decimals: 1
mistakes:
  last-leg-west:
    x: b - d
    say: A robot that faces south and turns left faces east, so the last leg adds to the second.
  third-leg-north:
    y: a + c
    say: After two right turns the robot faces south, so the third leg is subtracted from the first.
  components-added:
    s: x + y
    say: Distances at right angles combine by Pythagoras' theorem, not by addition.
examples:
  four-legs:
    given: {a: 30 m, b: 11 m, c: 12 m, d: 8 m}
    expect: {s: 26.1725 m}
