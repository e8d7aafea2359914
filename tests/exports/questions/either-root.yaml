title: Either root
marks: 2
given:
  a: 4
let:
  x: a
  y: -a
text: A root of $x^2 = 16$ is ____.
answer: x
accept: [y]
tolerance: 2.5 %
mistakes:
  squared:
    x: a^2
    say: Take the root.
  nearly-squared:
    x: a^2 + 0.4
    say: Add nothing.
