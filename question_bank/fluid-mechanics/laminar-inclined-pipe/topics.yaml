laminar-inclined-pipe:
  title: Laminar flow in an inclined pipe
  parent: laminar-pipe-flow
  formulas: |
    - From section 1 to section 2: $h_f = (p_1 - p_2)/(\rho g) + z_1 - z_2 = 128 \mu Q L/(\pi \rho g D^4)$
    - A length $L$ at an angle $\theta$ to the horizontal rises by $L \sin\theta$.
    - Reversing the flow reverses the friction term only. The weight of the liquid acts as before.
