data-interpretation:
  title: Data interpretation
  parent: quantitative-aptitude
  formulas: |
    - Read the title, the axes and the units before the numbers.
    - A percentage needs its base: share = part / whole, and change = (new − old) / old.
    - Percentages with different bases cannot be added or averaged. Turn them into amounts first.
    - The sectors of a pie chart add up to 100%, or 360°.
    - Closing stock = opening stock + receipts − dispatches.
