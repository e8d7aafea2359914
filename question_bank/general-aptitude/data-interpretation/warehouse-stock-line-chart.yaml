title: Stock in a cement warehouse
topic: data-interpretation
difficulty: medium
marks: 2
kind: mcq
given:
  s1: 100 to 400 step 20
  s2: 100 to 400 step 20
  s3: 100 to 400 step 20
  s4: 100 to 400 step 20
  s5: 100 to 400 step 20
  R: 320 to 600 step 20
let:
  F:
    is: max(s1 - s2, s2 - s3, s3 - s4, s4 - s5)
    why: Receipts are the same each month, so dispatches are greatest when the stock falls the most
  D:
    is: R + F
    why: That month's dispatches used up all of its receipts, and the fall in stock too
require:
  - F >= 60
  - max(s2 - s1, s3 - s2, s4 - s3, s5 - s4) > 0
text: |
  The chart shows the stock of cement in a warehouse at the end of each month. The warehouse receives
  << R >> tonnes in every month, and cement leaves it only by being dispatched to customers.
figure:
  file: warehouse-stock-line-chart.svg
  alt: >-
    A line chart of the stock at the end of each month, in tonnes: January << s1 >>, February << s2 >>,
    March << s3 >>, April << s4 >>, May << s5 >>.
ask: the largest quantity, in tonnes, dispatched in any one month from February to May
answer: D
tolerance: exact
decimals: 0
mistakes:
  receipts-left-out:
    D: F
    say: That is only the fall in stock. The month's receipts were dispatched as well.
  largest-rise:
    F: max(s2 - s1, s3 - s2, s4 - s3, s5 - s4)
    say: A rise in stock means that less was dispatched than received. Look for the largest fall.
  fall-subtracted:
    D: R - F
    say: When the stock falls, more is dispatched than is received, so add the fall.
examples:
  fall-in-april:
    given: {s1: 200, s2: 160, s3: 340, s4: 220, s5: 260, R: 400}
    expect: {D: 520}
