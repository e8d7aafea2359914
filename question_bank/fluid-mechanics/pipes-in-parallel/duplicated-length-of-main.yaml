title: Duplicating part of a main
topic: pipes-in-parallel
difficulty: hard
marks: 2
given:
  L: 2 to 12 step 0.5 km
  D: 300 to 600 step 50 mm
  D2: 250 to 600 step 50 mm
  gain: 15 to 50 step 5 %
symbols:
  gain: \Delta Q/Q
let:
  s:
    is: 1 / (1 + (D2 / D)^(5/2))
    why: Share of the flow that stays in the old pipe along the duplicated length, since $Q \propto D^{5/2}$ there
  c:
    is: 1 / (1 + gain)^2
    why: The head is unchanged, so the resistance must fall to this share of its first value
  x:
    is: L * (1 - c) / (1 - s^2)
    why: Follow the old pipe from end to end, $(L - x) + s^2 x = c L$
require:
  - 0.7 <= D2 / D <= 1
  - x < 0.9 * L
text: |
  A main << L >> long and << D >> in diameter joins two reservoirs with fixed levels. To raise the discharge by << gain >>, a
  pipe of diameter << D2 >> is laid beside the last part of the main, from a junction J to the lower reservoir. All pipes have
  the same constant friction factor. Neglect minor losses.
figure:
  file: duplicated-length-of-main.svg
  alt: A main of diameter << D >> runs from the upper reservoir to J. From J both the old main and a new pipe of diameter << D2 >> and unknown length x run to the lower reservoir.
ask: the length of the new pipe
answer: x in km
possible: 0 < x < L
decimals: 3
mistakes:
  linear-loss:
    x: L * (1 - 1 / (1 + gain)) / (1 - s)
    say: With a constant friction factor the loss varies as the square of the discharge.
  duplicated-part-free:
    x: L * (1 - c)
    say: The duplicated length still loses head, though less than before.
  single-length:
    x: L - x
    say: That is the length that stays single.
examples:
  three-tenths-more:
    given: {L: 6 km, D: 400 mm, D2: 350 mm, gain: 30 %}
    expect: {x: 3.70902 km}
