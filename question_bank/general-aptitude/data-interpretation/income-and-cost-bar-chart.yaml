title: Income and cost over four years
topic: data-interpretation
difficulty: medium
marks: 2
kind: mcq
given:
  I1: 50 to 80 step 5
  I2: 55 to 95 step 5
  I3: 60 to 110 step 5
  I4: 70 to 120 step 5
  C1: 30 to 60 step 5
  C2: 35 to 70 step 5
  C3: 40 to 80 step 5
  C4: 45 to 90 step 5
let:
  I:
    is: I2 + I3 + I4
    why: Income in years 2 to 4
  C:
    is: C2 + C3 + C4
    why: Cost in the same years
  r:
    is: (I - C) / C
    why: Profit as a share of cost
require:
  - I1 > C1 and I2 > C2 and I3 > C3 and I4 > C4
  - 0.15 < r < 0.7
text: |
  The chart shows a workshop's income and cost in its first four years. Profit is income minus cost.
figure:
  file: income-and-cost-bar-chart.svg
  alt: >-
    A bar chart of income and cost in lakh rupees. Year 1: income << I1 >>, cost << C1 >>. Year 2: income << I2 >>,
    cost << C2 >>. Year 3: income << I3 >>, cost << C3 >>. Year 4: income << I4 >>, cost << C4 >>.
ask: for years 2, 3 and 4 taken together, the profit as a percentage of the cost
answer: r in %
decimals: 1
mistakes:
  income-as-base:
    r: (I - C) / I
    say: The profit is to be compared with the cost, not with the income.
  all-four-years:
    r: (I + I1 - C - C1) / (C + C1)
    say: Year 1 is not in the period asked about.
  percentages-added:
    r: (I2 - C2) / C2 + (I3 - C3) / C3 + (I4 - C4) / C4
    say: Yearly percentages have different bases and cannot be added. Add the amounts first.
examples:
  steady-growth:
    given: {I1: 60, I2: 70, I3: 90, I4: 105, C1: 50, C2: 45, C3: 70, C4: 75}
    expect: {r: 39.4737 %}
