title: Grade lines of a pumped line
topic: hgl-tel
difficulty: hard
marks: 2
given:
  H1: 4 to 8 step 0.5 m
  H2: 10 to 18 step 1 m
  Hp: 12 to 28 step 1 m
  L1: 20 to 50 step 5 m
  L2: 60 to 160 step 10 m
  D: 150 to 300 step 25 mm
  f: 0.016 to 0.026 step 0.002
  Ke: 0.5
let:
  hv:
    is: (H1 + Hp - H2) / (Ke + f * (L1 + L2) / D + 1)
    why: Velocity head. What the pump adds beyond the lift is spent on entry, friction and exit
  TEL_in:
    is: H1 - (Ke + f * L1 / D) * hv
    why: Energy line at the pump's inlet
  TEL_out:
    is: TEL_in + Hp
    why: The pump lifts the energy line by its head
  HGL_out:
    is: TEL_out - hv
    why: The hydraulic grade line lies one velocity head lower
require:
  - 0.4 [m] < hv < 0.9 [m]
  - TEL_in - hv > 0.5 [m]
text: |
  A horizontal pipe of diameter << D >> and Darcy friction factor << f >> joins two large open tanks,
  whose surfaces are << H1 >> and << H2 >> above its axis. A pump << L1 >> from the first tank and
  << L2 >> from the second adds a head of << Hp >> and drives water into the second tank. Count
  friction, an entry loss of << Ke >> velocity head and an exit loss of one velocity head. The figure is not to scale.
figure:
  file: grade-line-after-a-pump.svg
  alt: >-
    A level pipe joins a tank with water << H1 >> above the axis to a tank with water << H2 >> above it.
    A pump stands << L1 >> from the first tank and << L2 >> from the second.
ask: the height of the hydraulic grade line above the axis, at the pump's outlet,
answer: HGL_out in m
decimals: 2
mistakes:
  energy-line-reported:
    HGL_out: TEL_out
    say: That is the total energy line. The hydraulic grade line is one velocity head below it.
  suction-losses-omitted:
    TEL_in: H1
    say: The energy line has already fallen, by the entry loss and friction, when the water reaches the pump.
  lift-omitted:
    hv: Hp / (Ke + f * (L1 + L2) / D + 1)
    say: Part of the pump's head lifts the water to the higher surface. Only the rest is spent on losses.
solution:
  figure:
    file: grade-line-after-a-pump-solution.svg
    alt: >-
      Grade lines to scale. The TEL falls from << H1 >> to << TEL_in >>, jumps to << TEL_out >> at the pump and falls
      towards the second tank. The HGL runs << hv >> below it, from << HGL_out >> at the pump's outlet to << H2 >>.
examples:
  pump-of-20-m:
    given: {H1: 6 m, H2: 14 m, Hp: 20 m, L1: 30 m, L2: 120 m, D: 200 mm, f: 0.02}
    expect: {HGL_out: 22.7273 m}
