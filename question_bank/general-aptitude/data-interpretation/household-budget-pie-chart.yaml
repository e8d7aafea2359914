title: A household's monthly budget
topic: data-interpretation
difficulty: easy
marks: 1
kind: mcq
given:
  rent: 24 to 34 step 2
  food: 18 to 26 step 1
  travel: 8 to 14 step 1
  fees: 10 to 18 step 2
  income: 40000 to 90000 step 5000
let:
  D:
    is: income * (rent - travel) / 100
    print: 0 decimals
  s:
    is: 100 - rent - food - travel - fees
    why: 'The sectors add up to 100%, so the percentage saved is:'
  I:
    is: 100 * D / (rent - travel)
    why: The gap between the shares of rent and travel is worth Rs << D >>, which gives the income
  S:
    is: I * s / 100
    why: Monthly savings
require:
  - 12 <= s <= 32
text: |
  The chart shows how a household divides its monthly income. It spends Rs << D >> more on rent than on travel.
figure:
  file: household-budget-pie-chart.svg
  alt: >-
    A pie chart of five sectors: rent << rent >>%, food << food >>%, travel << travel >>%, school fees << fees >>%,
    and savings, whose share is not marked.
ask: the amount, in rupees, that it saves each month
answer: S
tolerance: exact
decimals: 0
mistakes:
  gap-as-income:
    I: D
    say: The sum given is the gap between rent and travel, not the whole income.
  rent-found:
    S: I * rent / 100
    say: That is the rent. The share saved is what the four marked sectors leave of 100%.
  fees-overlooked:
    s: 100 - rent - food - travel
    say: All four marked sectors must be taken from 100%, school fees included.
examples:
  income-of-sixty-thousand:
    given: {rent: 30, food: 22, travel: 10, fees: 14, income: 60000, D: 12000}
    expect: {S: 14400}
