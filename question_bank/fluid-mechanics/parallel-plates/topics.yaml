parallel-plates:
  title: Flow between fixed plates
  parent: flow-between-plates
  formulas: |
    For a gap $t$, with $y$ measured from one plate and $G = -dp/dx$:

    - $u = G (t y - y^2)/(2\mu)$, and $u_{\max} = G t^2/(8\mu) = 1.5\,V$
    - Discharge per unit width: $q = G t^3/(12\mu)$, so $\Delta p = 12 \mu V L/t^2$
    - $\tau = G (t/2 - y)$: zero at mid-gap, and $G t/2$ at the plates
