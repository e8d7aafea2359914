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
