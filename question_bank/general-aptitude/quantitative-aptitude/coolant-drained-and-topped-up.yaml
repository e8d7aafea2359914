title: Draining and topping up a coolant tank
topic: quantitative-aptitude
difficulty: medium
marks: 2
kind: mcq
given:
  V: 40 to 100 step 10
  c: 30 to 60 step 5
  a: 8 to 20 step 2
  b: 5 to 20 step 5
let:
  G0:
    is: V * c / 100
    why: Litres of glycol at first
  G1:
    is: G0 * (1 - a / V)
    why: Draining removes the same share of the glycol as of the mixture, and water adds none
  G2:
    is: G1 * (1 - b / V) + b
    why: The second draining removes its share of what is left, and then pure glycol is added
  r:
    is: G2 / V
    why: 'The tank is full again, so the share of glycol is:'
text: |
  A tank holds << V >> litres of a mixture of glycol and water that is << c >>% glycol by volume. First,
  << a >> litres are drained and replaced with water. Then << b >> litres of the new mixture are drained and
  replaced with pure glycol. The liquid is well mixed at each stage, and volumes add on mixing.
ask: the final percentage of glycol by volume
answer: r in %
possible: 0 < r < 1
decimals: 1
mistakes:
  second-draining-ignored:
    G2: G1 + b
    say: The second draining carries some glycol away before the pure glycol goes in.
  water-both-times:
    G2: G1 * (1 - b / V)
    say: The second top-up is pure glycol, which must be added.
  pure-glycol-drained:
    G1: G0 - a
    say: What is drained is mixture, so only a part of it is glycol.
examples:
  eighty-litres:
    given: {V: 80, c: 45, a: 16, b: 10}
    expect: {r: 44 %}
