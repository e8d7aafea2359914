couette-flow:
  title: Couette flow
  parent: flow-between-plates
  formulas: |
    One plate moves at $U$ across a gap $t$. With $y$ measured from the fixed plate and $G = -dp/dx$:

    - $u = U y/t + G (t y - y^2)/(2\mu)$
    - $q = U t/2 + G t^3/(12\mu)$ per unit width
    - $\tau = \mu U/t + G (t/2 - y)$
    - Backflow starts at $dp/dx = 2 \mu U/t^2$, and the net discharge is zero at $dp/dx = 6 \mu U/t^2$.
