title: A pipeline run for the greatest power
topic: power-transmission
difficulty: medium
marks: 1
apart_from: [max-power-efficiency, nozzle-for-greatest-jet-power]
pick:
  - asked: the friction loss as a fraction of the supply head
    y: {formula: phi}
  - asked: the efficiency of transmission
    y: {formula: eta}
  - asked: the discharge as a fraction of the discharge at which friction would use up the whole supply head
    y: {formula: x}
symbols:
  y: \text{fraction asked}
let:
  x:
    solve: diff(x * (1 - x^2), x) = 0
    between: 0 to 1
    why: Let $x = Q/Q_0$, where friction uses up the whole head at $Q_0$. Then $h_f/H = x^2$, and the power varies as $x (1 - x^2)$
  phi:
    is: x^2
    why: Fraction of the head that is lost at the peak
  eta:
    is: 1 - phi
    why: Efficiency at the peak
text: |
  A pipeline with a constant friction factor and no minor losses transmits power from a fixed supply head. The discharge is set
  so that the power delivered is greatest.
ask: What is << asked >>?
options:
  third:
    text: $1/3$
    correct: abs(y - 1/3) < 0.001
    why: One third is the fraction of the supply head that friction takes at the peak.
  two-thirds:
    text: $2/3$
    correct: abs(y - 2/3) < 0.001
    why: Two thirds is the fraction of the supply head that is delivered at the peak, which is the efficiency.
  root-third:
    text: $1/\sqrt{3}$
    correct: abs(y - 1/sqrt(3)) < 0.001
    why: This is the fraction of the greatest possible discharge that flows at the peak, since the loss varies as $Q^2$.
  half:
    text: $1/2$
    why: One half would be right in laminar flow, where the loss varies as $Q$. Here it varies as $Q^2$.
  root-half:
    text: $1/\sqrt{2}$
    why: At this fraction of the greatest discharge half the head is lost, and the power is already past its peak.
examples:
  maximum-power-transmission:
    expect: {phi: 0.333333, eta: 0.666667, x: 0.577350}
