"""A small private paper whose answers can be worked out from what the screen shows.

Q1 is an MCQ (1 mark), Q2 an MSQ (2), Q3 a NAT (2), and Q4a and Q4b the NAT parts (1 each) of one question.
"""

import re

FILES = {
    "private-choice.yaml": """\
title: The even number
topic: private-topic
text: Which number is even?
shuffle: no
options:
  three: {text: Three}
  four: {text: Four, correct: true}
  five: {text: Five, why: Five leaves a remainder.}
  seven: {text: Seven}
solution: Halving it leaves nothing over.
""",
    "private-select.yaml": """\
title: The primes
topic: private-topic
kind: msq
marks: 2
text: Which numbers are prime?
shuffle: no
options:
  two: {text: Two, correct: true}
  four: {text: Four}
  five: {text: Five, correct: true}
  nine: {text: Nine}
""",
    "private-number.yaml": """\
title: Distance at a steady speed
topic: private-topic
marks: 2
given:
  v: 101 to 997 step 1 m/s
  t: 7 s
let:
  d: v * t
text: A jet flies at << v >> for << t >>, so that $d = v t$.
ask: The distance
answer: d in m
tolerance: exact
decimals: 0
""",
    "private-parts.yaml": """\
title: A square
topic: private-topic
given:
  a: 5 m
let:
  p: 4 * a
  A: a^2
text: A square has a side of << a >>.
parts:
  perimeter:
    ask: Its perimeter
    answer: p in m
    marks: 1
  area:
    ask: Its area
    answer: A in m^2
    marks: 1
""",
}
BLUEPRINT = """\
title: Class test
sections:
  - {title: Choices, code: A, shuffle: no, questions: [private-choice, private-select]}
  - {title: Numbers, code: B, shuffle: no, questions: [private-number, private-parts]}
"""
RIGHT = {"Q1": "B", "Q2": "A;C", "Q4a": "20", "Q4b": "25"}


def distance(question_text):
    """The answer to Q3."""
    return str(7 * int(re.search(r"flies at\D*(\d+)", question_text)[1]))
