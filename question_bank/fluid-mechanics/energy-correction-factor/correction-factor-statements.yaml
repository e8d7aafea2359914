title: The two correction factors compared
topic: energy-correction-factor
difficulty: medium
marks: 2
kind: msq
text: |
  Let $\alpha$ be the kinetic energy correction factor and $\beta$ the momentum correction factor of fully
  developed flow in a circular pipe. Which of the following statements is/are true?
options:
  order:
    text: $\alpha > \beta > 1$ in both laminar and turbulent flow
    correct: true
    why: Cubing weights the fast core more than squaring does. The pairs are 2 and 4/3 when laminar, and about 1.06 and 1.02 when turbulent.
  turbulent-flatter:
    text: Both factors are nearer to 1 in turbulent flow than in laminar flow
    correct: true
    why: Turbulent mixing flattens the profile, and a uniform profile has both factors equal to 1.
  laminar-constant:
    text: In laminar flow neither factor depends on the Reynolds number
    correct: true
    why: The factors depend only on the shape of the profile, which is the same parabola in every laminar pipe flow.
  square:
    text: In laminar flow $\alpha = \beta^2$
    why: In laminar flow $\beta^2 = 16/9$, while $\alpha = 2$. Each factor needs its own integral.
  swapped:
    text: In laminar flow $\beta = 2$
    why: In laminar pipe flow it is $\alpha$ that equals 2. The momentum factor is 4/3.
  overestimate:
    text: Taking $\alpha = 1$ overestimates the flux of kinetic energy
    why: The true flux is $\alpha$ times the flux from the mean velocity, and $\alpha > 1$, so taking 1 underestimates it.
  peak-based:
    text: Both factors are defined with the centreline velocity as the reference
    why: Both factors correct a flux that is worked out from the mean velocity $Q/A$.
