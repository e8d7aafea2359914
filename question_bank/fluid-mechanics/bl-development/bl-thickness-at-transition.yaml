title: End of the laminar stretch on a plate
topic: bl-development
difficulty: medium
marks: 2
given:
  Re_c: one of 3.0e5, 4.0e5, 5.0e5
  U: 3 to 14 step 0.5 m/s
pick:
  - fluid: Air
    rho: 1.2 kg/m^3
    mu: 1.8e-5 Pa s
  - fluid: Carbon dioxide
    rho: 1.83 kg/m^3
    mu: 1.47e-5 Pa s
  - fluid: Kerosene
    rho: 810 kg/m^3
    mu: 1.9e-3 Pa s
let:
  nu:
    is: mu / rho
    why: Kinematic viscosity
  x:
    is: Re_c * nu / U
    why: Distance from the leading edge at which $Ux/\nu$ reaches its critical value
  delta:
    is: 5 * x / sqrt(Re_c)
    why: Laminar thickness at that section
text: |
  << fluid >> (density << rho >>, dynamic viscosity << mu >>) flows at << U >> along a long, smooth flat plate.
  The laminar boundary layer has the thickness $\delta = 5x/\sqrt{\mathrm{Re}_x}$ at a distance $x$ from the
  leading edge, and transition begins at $\mathrm{Re}_x = << Re_c >>$.
figure:
  file: bl-thickness-at-transition.svg
  alt: A stream of << U >> passes over a flat plate. From the leading edge the boundary layer is first laminar, then in transition, then turbulent.
ask: the greatest thickness that the layer reaches before transition begins
answer: delta in mm
decimals: 3
mistakes:
  dynamic-viscosity:
    nu: mu / 1 [kg/m^3]
    say: The Reynolds number $Ux/\nu$ takes the kinematic viscosity. Divide $\mu$ by the density.
  pipe-limit:
    delta: 5 * (2000 * nu / U) / sqrt(2000)
    say: The limit of 2000 belongs to a pipe and its diameter. Use the critical value given for the plate.
  root-missed:
    delta: 5 * x / Re_c
    say: The thickness goes with the square root of the Reynolds number.
examples:
  air-at-ten-metres-a-second:
    given:
      fluid: Air
      Re_c: 5.0e5
      U: 10 m/s
    expect:
      x: 0.750000 m
      delta: 5.30330 mm
