title: Fastest layer under a moving plate
topic: couette-flow
difficulty: hard
marks: 2
given:
  U: 0.4 to 1.5 step 0.1 m/s
  t: 6 to 16 step 1 mm
  mu: 0.2 to 0.8 step 0.1 Pa s
  push: 1.7 to 3.6 step 0.1
let:
  q:
    is: U * t * (1/2 + push / 6)
    print: 3 figures
    in: m^2/s
  G:
    is: 12 * mu * (q - U * t / 2) / t^3
    why: The plate drags $U t/2$. The rest of the discharge is driven by $G = -dp/dx$
    in: Pa/m
  y_m:
    is: t / 2 + mu * U / (G * t)
    why: The velocity peaks where the shear stress $\mu U/t + G (t/2 - y)$ is zero, which is inside the gap
    in: mm
  umax:
    is: U * y_m / t + G * y_m * (t - y_m) / (2 * mu)
    why: The dragged and the pressure-driven velocities add
text: |
  Oil of viscosity << mu >> fills the gap of << t >> between two wide horizontal plates. The lower plate is
  fixed and the upper moves at << U >>. A constant pressure gradient also acts, and the discharge per unit
  width is << q >> in the direction of the plate's motion. The flow is laminar and fully developed.
figure:
  file: couette-greatest-velocity.svg
  alt: An upper plate moves to the right at << U >>, << t >> above a fixed plate. The discharge per unit width is << q >>.
ask: the greatest velocity of the oil
answer: umax in m/s
decimals: 3
mistakes:
  peak-at-mid-gap:
    y_m: t / 2
    say: The moving plate shifts the peak from mid-gap towards itself. Find where $du/dy = 0$.
  peaks-added:
    umax: U + G * t^2 / (8 * mu)
    say: The two parts of the flow peak at different heights, so their greatest values cannot be added.
  dragged-flow-ignored:
    G: 12 * mu * q / t^3
    say: The plate carries $U t/2$ of the discharge. Only the rest is due to the pressure gradient.
  plate-speed:
    umax: U
    say: A strong favourable gradient drives the oil inside the gap faster than the plate.
examples:
  ten-mm-gap:
    given: {U: 1 m/s, t: 10 mm, mu: 0.5 Pa s, q: 0.0092 m^2/s}
    expect: {umax: 1.22921 m/s}
