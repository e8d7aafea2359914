title: Slope at which oil flows by gravity alone
topic: laminar-inclined-pipe
difficulty: medium
marks: 2
given:
  rho: 860 to 940 step 20 kg/m^3
  mu: 0.2 to 0.8 step 0.05 Pa s
  D: 30 to 60 step 5 mm
  Q: 0.4 to 3 step 0.1 L/s
  g: 9.81 m/s^2
let:
  V:
    is: Q / (pi * D^2 / 4)
    why: Mean velocity
  i:
    is: 32 * mu * V / (rho * g * D^2)
    why: Head lost per unit length of pipe, from the Hagen-Poiseuille law
  theta:
    is: asin(i)
    why: The pressure is constant if the pipe falls as fast as head is lost, so $\sin\theta = i$
require:
  - 0.3 < i < 0.66
  - rho * V * D / mu < 1800
text: |
  Oil of density << rho >> and viscosity << mu >> is to flow at << Q >> down a straight pipe of diameter
  << D >>, with the same pressure at every point of the axis. The flow is laminar and fully developed.
  Take $g = << g >>$. The figure is not to scale.
figure:
  file: slope-for-constant-pressure.svg
  alt: Oil flows down a pipe sloping at an unknown angle θ. Gauges at its two ends show the same pressure p.
ask: the angle $\theta$ that the pipe must make with the horizontal
answer: theta in deg
possible: 0 < theta < 90 [deg]
decimals: 1
mistakes:
  tangent-for-sine:
    theta: atan(i)
    say: The loss is per unit length along the pipe, and the fall per unit of that length is $\sin\theta$.
  angle-from-the-vertical:
    theta: acos(i)
    say: That is the angle with the vertical. The fall of the pipe is $L \sin\theta$.
  diameter-with-8:
    i: 8 * mu * V / (rho * g * D^2)
    say: The constant 8 goes with the radius. With the diameter it is 32.
examples:
  fifty-mm-drain:
    given: {rho: 900 kg/m^3, mu: 0.4 Pa s, D: 50 mm, Q: 1.5 L/s}
    expect: {theta: 26.2965 deg}
