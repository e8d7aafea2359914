title: Head loss in a long oil pipeline
topic: laminar-friction-factor
difficulty: medium
marks: 2
given:
  Q: 5 to 30 step 1 L/s
  D: 100 to 200 step 25 mm
  Re: 400 to 1800 step 50
  L: 0.5 to 3 step 0.25 km
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  f:
    is: 64 / Re
    why: Darcy factor. The flow is laminar, since the Reynolds number is below 2000
  hf:
    is: f * L * V^2 / (2 * g * D)
    why: Darcy-Weisbach equation
require:
  - 0.5 [m/s] < V < 1.6 [m/s]
  - 10 [m] < hf < 150 [m]
text: |
  A pipeline of diameter << D >> carries << Q >> of oil at a Reynolds number of << Re >>. The flow is
  fully developed. Take $g = << g >>$.
ask: the head of oil lost to friction over << L >>
answer: hf in m
decimals: 1
mistakes:
  fanning-in-darcy-form:
    f: 16 / Re
    say: $16/\mathrm{Re}$ is the Fanning coefficient. It needs the form $4 C_f L V^2/(2 g D)$.
  darcy-in-fanning-form:
    hf: 4 * f * L * V^2 / (2 * g * D)
    say: $64/\mathrm{Re}$ is the Darcy factor, which already holds the factor 4.
  blasius-law:
    f: 0.316 / Re^0.25
    say: The Blasius law is for turbulent flow. Below a Reynolds number of 2000 use $64/\mathrm{Re}$.
examples:
  laminar-head-loss-per-km:
    given: {Q: 10 L/s, D: 100 mm, Re: 800, L: 1 km}
    expect: {f: 0.0800000, hf: 66.1015 m}
