log-law:
  title: The logarithmic law of the wall
  parent: turbulent-flow
  formulas: |
    - General form: $u/u_* = 2.5 \ln(y/y_0)$, with $u_* = \sqrt{\tau_0/\rho}$. It needs $y u_*/\nu$ above about 30
    - Smooth wall: $y_0 = \delta'/107$ with $\delta' = 11.6\,\nu/u_*$, so $u/u_* \approx 2.5 \ln(y u_*/\nu) + 5.5$
    - Rough wall: $y_0 = k/30$, so $u/u_* = 2.5 \ln(y/k) + 8.5$
    - $2.5 \ln x \approx 5.75 \log_{10} x$
