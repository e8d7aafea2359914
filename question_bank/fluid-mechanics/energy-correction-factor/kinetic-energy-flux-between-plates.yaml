title: Kinetic energy carried along a flat channel
topic: energy-correction-factor
difficulty: medium
marks: 2
given:
  t: 10 to 30 step 2 mm
  b: 0.6 to 1.5 step 0.1 m
  umax: 1.2 to 3 step 0.15 m/s
  rho: 860 to 940 step 20 kg/m^3
variables:
  s: 1
let:
  V:
    is: 2 * umax / 3
    why: Between fixed plates the mean velocity is two thirds of the peak
  alpha:
    is: integral((6 * s * (1 - s))^3, s, 0, 1)
    why: Kinetic energy correction factor of the profile $u/V = 6 s (1 - s)$, with $s = y/t$
  E_dot:
    is: alpha * rho * b * t * V^3 / 2
    why: Mass flow rate $\rho b t V$ times $\alpha V^2/2$
  beta: integral((6 * s * (1 - s))^2, s, 0, 1)
text: |
  A heavy oil of density << rho >> is in fully developed laminar flow between two fixed parallel plates
  << b >> wide. The gap between the plates is << t >> and the greatest velocity is << umax >>. Neglect
  edge effects.
ask: the rate at which kinetic energy is carried through a cross-section
answer: E_dot in W
decimals: 2
mistakes:
  uniform-profile:
    alpha: 1
    say: The mean of $u^3$ is greater than the cube of the mean. Apply the correction factor.
  pipe-factor:
    alpha: 2
    say: The factor 2 belongs to a round pipe. Between plates it is 54/35.
  momentum-factor:
    alpha: 6/5
    say: The factor 6/5 corrects momentum. Kinetic energy flux goes with $u^3$.
  pipe-ratio:
    V: umax / 2
    say: The mean is half the peak in a pipe. Between plates it is two thirds.
examples:
  fixed-plates-correction-factors:
    given: {t: 20 mm, b: 1.2 m, umax: 2.1 m/s, rho: 900 kg/m^3}
    expect: {beta: 1.20000, alpha: 1.54286, E_dot: 45.7229 W}
