title: One train overtaking another
topic: quantitative-aptitude
difficulty: easy
marks: 1
kind: mcq
given:
  L1: 180 to 400 step 20 m
  L2: 350 to 650 step 25 m
  v1: 90 to 126 step 9 km/h
  v2: 36 to 63 step 9 km/h
let:
  s:
    is: L1 + L2
    why: To pass completely, the express must gain both lengths
  v:
    is: v1 - v2
    why: Relative speed in the same direction
  t:
    is: s / v
    why: Time to overtake
text: |
  An express train << L1 >> long, running at << v1 >>, overtakes a goods train << L2 >> long that is running
  at << v2 >> in the same direction on a parallel track.
ask: the time from when the front of the express draws level with the rear of the goods train until the express is completely past it
answer: t in s
decimals: 1
mistakes:
  speeds-added:
    v: v1 + v2
    say: Speeds add when trains meet. In the same direction, subtract them.
  own-length-left-out:
    s: L2
    say: The rear of the express must clear the goods train too, so both lengths count.
  goods-train-at-rest:
    v: v1
    say: The goods train is moving too. Use the relative speed.
examples:
  express-at-108:
    given: {L1: 300 m, L2: 500 m, v1: 108 km/h, v2: 54 km/h}
    expect: {t: 53.3333 s}
