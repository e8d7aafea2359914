water-hammer:
  title: Water hammer
  parent: power-and-transients
  formulas: |
    $K$ is the liquid's bulk modulus, $L$ the distance from the valve to the reservoir and $T$ the time of closure.

    - Wave speed in a rigid pipe: $c = \sqrt{K/\rho}$. An elastic wall lowers it.
    - A closure is sudden if $T < 2L/c$.
    - Rise in pressure on sudden closure (Joukowsky): $\Delta p = \rho c\,\Delta V$, or $\Delta H = c\,\Delta V/g$
    - The pressure at the valve repeats with the period $4L/c$.
