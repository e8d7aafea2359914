title: Ticket price and takings
topic: quantitative-aptitude
difficulty: easy
marks: 1
kind: mcq
given:
  p: 25 to 60 step 5
  q: 4 to 20 step 1
let:
  k:
    is: (1 + p / 100) * (1 - q / 100)
    why: Takings are price times tickets sold, so the two factors multiply
  r:
    is: k - 1
    why: The increase, as a share of the old takings
require:
  - r > 0.1
text: |
  A theatre raises the price of its tickets by << p >>%. As a result, the number of tickets that it sells
  falls by << q >>%.
ask: the percentage increase in its takings
answer: r in %
decimals: 1
mistakes:
  percentages-subtracted:
    r: (p - q) / 100
    say: Successive percentage changes multiply. They cannot simply be added or subtracted.
  new-takings-as-base:
    r: (k - 1) / k
    say: A percentage increase is measured against the old value, not the new one.
  fall-taken-as-rise:
    k: (1 + p / 100) * (1 + q / 100)
    say: Sales fall, so their factor is less than 1.
examples:
  price-up-forty-sales-down-fifteen:
    given: {p: 40, q: 15}
    expect: {r: 19 %}
