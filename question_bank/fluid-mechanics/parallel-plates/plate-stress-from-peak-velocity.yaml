title: Stress on the walls of a flat channel
topic: parallel-plates
difficulty: easy
marks: 1
given:
  t: 6 to 24 step 2 mm
  umax: 0.5 to 2 step 0.1 m/s
  mu: 0.15 to 0.9 step 0.05 Pa s
let:
  G:
    is: 8 * mu * umax / t^2
    why: Fall in pressure per unit length, from $u_{\max} = G t^2/(8\mu)$
    in: Pa/m
  tau0:
    is: G * t / 2
    why: The two plates share the pressure force on the gap
text: |
  Oil of viscosity << mu >> is in fully developed laminar flow between two wide, fixed, horizontal plates.
  The gap between the plates is << t >> and the greatest velocity is << umax >>.
figure:
  file: plate-stress-from-peak-velocity.svg
  alt: A parabolic profile between fixed plates << t >> apart, with a peak of << umax >> at mid-gap.
ask: the shear stress on each plate
answer: tau0 in Pa
decimals: 1
mistakes:
  one-plate-takes-all:
    tau0: G * t
    say: Two plates resist the pressure force, so each takes half of it.
  pipe-formula:
    tau0: G * t / 4
    say: $G D/4$ is the wall stress of a round pipe. Between plates it is $G t/2$.
  peak-as-mean:
    G: 12 * mu * umax / t^2
    say: The constant 12 goes with the mean velocity. With the greatest velocity it is 8.
examples:
  twelve-mm-gap:
    given: {t: 12 mm, umax: 1.4 m/s, mu: 0.35 Pa s}
    expect: {tau0: 163.333 Pa}
