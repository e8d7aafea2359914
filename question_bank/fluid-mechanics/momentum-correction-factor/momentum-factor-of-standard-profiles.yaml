title: Momentum factor of a standard profile
topic: momentum-correction-factor
difficulty: medium
marks: 1
apart_from: [correction-factor-statements]
pick:
  - {flow: fully developed laminar flow in a circular pipe, row: 1}
  - {flow: fully developed laminar flow between two fixed parallel plates, row: 2}
  - {flow: flow with a uniform velocity over the whole section, row: 3}
text: The momentum correction factor for << flow >> is
shuffle: false
options:
  third:
    text: $1/3$
    why: One third is the pipe's mean of $u^2$ divided by $u_{\max}^2$. The factor is based on the mean velocity, and is never below 1.
  one:
    text: $1$
    correct: row == 3
    why: The factor is 1 when the velocity is uniform, and greater for every other profile.
  six-fifths:
    text: $6/5$
    correct: row == 2
    why: Averaging $(u/V)^2$ across the gap of a parabolic flow between plates gives 6/5.
  four-thirds:
    text: $4/3$
    correct: row == 1
    why: Averaging $(u/V)^2$ over the rings of a parabolic flow in a pipe gives 4/3.
  plates-energy:
    text: $54/35$
    why: The value 54/35 is the kinetic energy factor of laminar flow between plates.
  two:
    text: $2$
    why: The value 2 is the kinetic energy factor of laminar flow in a pipe.
