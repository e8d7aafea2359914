title: A weld flagged by a scanner
topic: probability-and-statistics
difficulty: medium
marks: 2
given:
  p: 0.02 to 0.12 step 0.01
  s: 0.8 to 0.98 step 0.02
  f: 0.08 to 0.2 step 0.01
let:
  A:
    is: p * s^2
    why: The probability that a weld is cracked and is flagged twice
  B:
    is: (1 - p) * f^2
    why: The probability that it is sound and is flagged twice
  P:
    is: A / (A + B)
    why: Bayes' theorem
text: |
  A weld on a pipeline is cracked with probability << p >>. A scan flags a cracked weld with probability << s >>,
  and a sound one with probability << f >>. For a given weld, cracked or sound, repeated scans are independent.
  A weld chosen at random is scanned twice, and is flagged both times.
ask: the probability that this weld is cracked
answer: P
possible: 0 < P < 1
decimals: 3
mistakes:
  one-scan:
    P: p * s / (p * s + (1 - p) * f)
    say: That is the probability after one flag. The second flag is further evidence.
  condition-reversed:
    P: s^2
    say: That is the probability of two flags given a crack, not of a crack given two flags.
  joint-probability:
    P: A
    say: Divide by the total probability of two flags, from cracked and sound welds together.
examples:
  counted-outcomes:
    given: {p: 0.05, s: 0.9, f: 0.1}
    expect: {P: 0.81}
