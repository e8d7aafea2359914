hagen-poiseuille:
  title: Hagen-Poiseuille law
  parent: laminar-pipe-flow
  formulas: |
    For fully developed laminar flow ($\mathrm{Re} < 2000$) in a horizontal pipe:

    - $\Delta p = 32 \mu V L/D^2 = 128 \mu Q L/(\pi D^4) = 16 \mu u_{\max} L/D^2$
    - $h_f = \Delta p/(\rho g)$
    - $\Delta p/L$ varies as $1/A^2$ at a fixed discharge, and as $1/A$ at a fixed mean velocity.
