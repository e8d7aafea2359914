# A working question to change into your own. The file's name is the question's id.
title: Mean velocity in a pipe
topic: energy-equation
difficulty: easy
marks: 1

# A value, a range with its step, or 'one of 15, 20, 25 mm'.
given:
  Q: 10 to 90 step 2 L/s
  D: 100 to 300 step 25 mm

# The solver: steps in order. Units are checked, and converted for you.
let:
  A:
    is: pi * D^2 / 4
    why: Area of the bore
  V:
    is: Q / A
    why: Continuity

# Draws that fail a condition are drawn again. A number's unit goes in square brackets.
require:
  - 0.5 [m/s] < V < 4 [m/s]

# Markdown with $LaTeX$. A name between double angle brackets prints its value and unit.
text: |
  Water flows at << Q >> through a full pipe of diameter << D >>.
ask: the mean velocity
answer: V in m/s
decimals: 2

# Each mistake replaces a step. It explains a wrong answer, and is a distractor in an MCQ.
mistakes:
  diameter-for-radius:
    A: pi * D^2
    say: $\pi r^2$ takes the radius. With the diameter, divide by 4.
  square-bore:
    A: D^2
    say: The bore is a circle, so its area is $\pi D^2/4$.

# Work one case out by another route; 'gatesmith check' compares the solver with it.
examples:
  by-calculator:
    given: {Q: 50 L/s, D: 200 mm}
    expect: {V: 1.59155 m/s}
