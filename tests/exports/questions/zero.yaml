title: Zero
given:
  a: 3
let:
  x: a - 3
text: Three less three is ____.
answer: x
decimals: 0
tolerance: exact
