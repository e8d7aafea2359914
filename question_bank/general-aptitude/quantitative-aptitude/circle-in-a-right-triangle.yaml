title: A circle inside a right-angled triangle
topic: quantitative-aptitude
difficulty: hard
marks: 2
kind: mcq
given:
  a: 12 to 40 step 2
  b: 9 to 30 step 1
let:
  c:
    is: sqrt(a^2 + b^2)
    why: The hypotenuse, by Pythagoras' theorem
  T:
    is: a * b / 2
    why: Area of the triangle
  r:
    is: 2 * T / (a + b + c)
    why: The centre splits the triangle into three of height $r$, so its area is $r$ times half its perimeter
  A:
    is: T - pi * r^2
    why: Take away the circle
require:
  - 1.1 < a / b < 2.2
text: |
  Triangle PQR has a right angle at Q, with QR = << a >> cm and PQ = << b >> cm. A circle touches all three
  of its sides, as shown.
figure:
  file: circle-in-a-right-triangle.svg
  alt: >-
    Triangle PQR with a right angle at Q, base QR of << a >> cm and height PQ of << b >> cm. A circle inside
    touches all three sides. The part of the triangle outside the circle is shaded.
ask: the shaded area, in cm²,
answer: A
decimals: 1
mistakes:
  circle-itself:
    A: pi * r^2
    say: That is the area of the circle. The shaded part is what remains of the triangle.
  whole-perimeter:
    r: T / (a + b + c)
    say: The radius is the area divided by half the perimeter, not by the whole of it.
  half-left-out:
    A: a * b - pi * r^2
    say: The area of a triangle is half of its base times its height.
examples:
  legs-of-24-and-15:
    given: {a: 24, b: 15}
    expect: {A: 90.1124}
