title: Hours of supply through a gravity main
topic: darcy-weisbach
difficulty: medium
marks: 2
given:
  D: 150 to 300 step 25 mm
  L: 500 to 2500 step 100 m
  hf: 4 to 16 step 1 m
  Cf: 0.005 to 0.009 step 0.0005
  N: 5000 to 20000 step 1000
  q: one of 100, 135, 150 L
  g: 9.81 m/s^2
let:
  V:
    is: sqrt(2 * g * D * hf / (4 * Cf * L))
    why: The loss equation, solved for the velocity
  Q:
    is: V * pi * D^2 / 4
    why: Discharge
  t:
    is: N * q / Q
    why: Time to deliver one day's demand
require:
  - 0.6 [m/s] < V < 2.5 [m/s]
  - 4 [h] < t < 22 [h]
text: |
  A town of << N >> people needs << q >> of water per person each day. It is fed by a gravity main << L >> long and << D >> in diameter,
  with a constant head of << hf >> available to overcome friction. The Fanning coefficient is $C_f = << Cf >>$, so that
  $h_f = 4 C_f L V^2/(2gD)$. Neglect all other losses and take $g = << g >>$.
ask: the time for which the main must run each day
answer: t in h
decimals: 2
mistakes:
  fanning-as-darcy:
    V: sqrt(2 * g * D * hf / (Cf * L))
    say: The Fanning coefficient is a quarter of the Darcy factor, so the 4 must stay in the formula.
  radius-for-diameter:
    V: sqrt(g * D * hf / (4 * Cf * L))
    say: The loss equation takes the diameter, not the radius.
  area-without-quarter:
    Q: V * pi * D^2
    say: The area is $\pi D^2/4$.
examples:
  discharge-from-loss-fanning:
    given:
      D: 200 mm
      L: 500 m
      hf: 4 m
      Cf: 0.009
      N: 10000
      q: 135 L
    expect:
      V: 0.933809 m/s
      Q: 0.0293365 m^3/s
  by-root-finding:
    given:
      D: 250 mm
      L: 1500 m
      hf: 10 m
      Cf: 0.006
      N: 15000
      q: 150 L
    expect:
      t: 10.9079 h
