title: Flaws in a length of cable
topic: probability-and-statistics
difficulty: easy
marks: 1
given:
  r: 2 to 8 step 0.5
  L: 200 to 600 step 50
let:
  lambda:
    is: r * L / 1000
    why: The mean number of flaws in this length
  P:
    is: 1 - exp(-lambda) * (1 + lambda)
    why: Take away the probabilities of no flaw, $e^{-\lambda}$, and of one, $\lambda e^{-\lambda}$
require:
  - 0.6 <= lambda <= 3
text: Flaws occur along a cable as a Poisson process, at a mean rate of << r >> per kilometre.
ask: the probability that a length of << L >> m has at least two flaws
answer: P
possible: 0 < P < 1
decimals: 3
mistakes:
  at-least-one:
    P: 1 - exp(-lambda)
    say: That is the probability of at least one flaw. Take away that of exactly one as well.
  exactly-two:
    P: exp(-lambda) * lambda^2 / 2
    say: That is the probability of exactly two flaws. Three or more count too.
  rate-not-scaled:
    lambda: r
    say: The rate is for a kilometre. Scale it to the length in question.
examples:
  four-hundred-metres:
    given: {r: 3.5, L: 400}
    expect: {P: 0.408167}
