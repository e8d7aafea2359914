title: A laminar layer in a decelerating stream
topic: bl-separation
difficulty: hard
marks: 2
given:
  U0: 3 to 10 step 0.5 m/s
  a: 3 to 12 step 0.5 1/s
let:
  r:
    solve: -0.45 * (1 - r^6) / (6 * r^6) = -0.09
    between: 0.5 to 1
    why: With $r = U/U_0$ and $dx = -dU/a$, the integral is $U_0^6 (1 - r^6)/(6a)$. Multiply $\theta^2/\nu$ by $dU/dx = -a$ and apply the criterion
  x:
    is: (1 - r) * U0 / a
    why: Distance at which the stream has slowed to $rU_0$
text: |
  A laminar boundary layer starts at $x = 0$ on a wall along which the outer stream slows as $U = U_0 - ax$, with
  $U_0 = << U0 >>$ and $a = << a >>$. By Thwaites' method the momentum thickness $\theta$ obeys

  $$\theta^2 = \frac{0.45\,\nu}{U^6} \int_0^x U^5\,dx$$

  where $\nu$ is the kinematic viscosity, and the layer separates where $(\theta^2/\nu)\,dU/dx = -0.09$.
ask: the value of $x$ at separation
answer: x in mm
decimals: 1
mistakes:
  flat-plate-growth:
    r: 1 - 0.09 / 0.45
    say: Holding $U$ at $U_0$ gives the growth on a flat plate. A decelerating layer thickens faster and separates sooner.
  sixth-dropped:
    r: (1 + 0.09 / 0.45)^(-1/6)
    say: The integral of $U^5$ is $U^6/6$. The 6 in the denominator has been lost.
  speed-for-speed-lost:
    x: r * U0 / a
    say: The product $ax$ is the speed that has been lost, $U_0 - U$, not the speed that remains.
examples:
  by-quadrature:
    given:
      U0: 6 m/s
      a: 5 1/s
    expect:
      x: 147.770 mm
