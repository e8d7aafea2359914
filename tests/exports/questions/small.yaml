title: Small
given:
  a: 123
let:
  x: a / 1000000
text: A millionth of 123 is ____.
answer: x
decimals: 6
tolerance: exact
