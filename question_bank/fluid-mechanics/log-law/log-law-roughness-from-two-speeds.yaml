title: Roughness of a river bed from two current meters
topic: log-law
difficulty: hard
marks: 2
given:
  y1: 0.1 to 0.25 step 0.05 m
  y2: 0.5 to 1 step 0.1 m
  u1: 0.8 to 1.6 step 0.05 m/s
  u2: 1.1 to 2.2 step 0.05 m/s
let:
  u_star:
    is: (u2 - u1) / (2.5 * ln(y2 / y1))
    symbol: u_*
    why: Subtracting the law at one height from the law at the other removes $k$
  k:
    is: y1 * exp(-(u1 / u_star - 8.5) / 2.5)
    why: Solve the law at the lower meter for $k$
require:
  - u2 > u1
  - 10 [mm] < k < y1 / 3
  - y2 / y1 >= 3
text: |
  Two current meters in a wide, deep river read << u1 >> at << y1 >> above the gravel bed and << u2 >> at << y2 >> above it.
  Both lie in the region where $u/u_* = 2.5 \ln(y/k) + 8.5$, in which $u_*$ is the shear velocity and $y$ the height above the bed.
figure:
  file: log-law-roughness-from-two-speeds.svg
  alt: Two velocity arrows above a river bed. The lower, << u1 >>, is at a height of << y1 >>, and the upper, << u2 >>, at << y2 >>. Not to scale.
ask: the equivalent sand roughness $k$ of the bed
answer: k in mm
decimals: 1
tolerance: 3 %
mistakes:
  zero-velocity-height:
    k: y1 * exp(-u1 / u_star / 2.5)
    say: That is the height $y_0$ at which the profile extrapolates to zero. The roughness is 30 times as large.
  smooth-constant:
    k: y1 * exp(-(u1 / u_star - 5.5) / 2.5)
    say: The constant 5.5 belongs to the smooth-wall law. The rough-wall law has 8.5.
  heights-mixed:
    k: y2 * exp(-(u1 / u_star - 8.5) / 2.5)
    say: Each velocity must go with its own height.
examples:
  by-root-finding:
    given:
      y1: 0.2 m
      y2: 0.8 m
      u1: 1.2 m/s
      u2: 1.5 m/s
    expect:
      k: 23.4095 mm
