title: Discharge from two gauge readings
topic: darcy-weisbach
difficulty: easy
marks: 1
given:
  D: 150 to 450 step 50 mm
  L: 200 to 800 step 50 m
  h1: 9 to 14 step 0.5 m
  h2: 3 to 8 step 0.5 m
  f: 0.018 to 0.036 step 0.002
  g: 9.81 m/s^2
let:
  hf:
    is: h1 - h2
    why: The pipe is level and uniform, so the fall in pressure head is the friction loss
  V:
    is: sqrt(2 * g * D * hf / (f * L))
    why: Darcy-Weisbach equation, solved for the velocity
  Q:
    is: V * pi * D^2 / 4
    why: Discharge
require:
  - 0.7 [m/s] < V < 3 [m/s]
text: |
  The pressure heads at two sections << L >> apart on a horizontal water main of diameter << D >> are << h1 >> and << h2 >> of water.
  The Darcy friction factor is << f >>, and wall friction is the only loss. Take $g = << g >>$.
figure:
  file: darcy-discharge-from-gauges.svg
  alt: A level pipe of diameter << D >> with two gauges << L >> apart. The upstream one shows a head of << h1 >> and the downstream one << h2 >>.
ask: the discharge
answer: Q in L/s
decimals: 1
mistakes:
  darcy-as-fanning:
    V: sqrt(2 * g * D * hf / (4 * f * L))
    say: The form with $4f$ takes the Fanning coefficient. The Darcy factor already includes the 4.
  two-omitted:
    V: sqrt(g * D * hf / (f * L))
    say: The velocity head is $V^2/(2g)$, not $V^2/g$.
  upstream-head:
    hf: h1
    say: Friction uses up only the difference between the two heads.
examples:
  discharge-from-loss-darcy:
    given:
      D: 300 mm
      L: 400 m
      h1: 12 m
      h2: 7 m
      f: 0.036
    expect:
      V: 1.42960 m/s
      Q: 0.101052 m^3/s
