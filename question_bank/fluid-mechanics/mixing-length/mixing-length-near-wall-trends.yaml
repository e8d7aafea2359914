title: Consequences of the mixing-length hypothesis
topic: mixing-length
difficulty: medium
marks: 1
pick:
  - quantity: mean velocity gradient
    power: -1
    law: $du/dy = u_*/(\kappa y)$
  - quantity: eddy viscosity
    power: 1
    law: $\eta = \rho\,l^2\,du/dy = \rho \kappa u_* y$
  - quantity: velocity scale of the fluctuations, $l\,du/dy$,
    power: 0
    law: $l\,du/dy = u_*$
text: |
  In a turbulent region near a wall, the shear stress is constant, viscous stress is negligible, and Prandtl's mixing length is
  $l = \kappa y$, where $y$ is the distance from the wall. In this region the << quantity >> is
options:
  inverse:
    text: proportional to $1/y$
    correct: power == -1
    why: With $\tau_0 = \rho\,l^2 (du/dy)^2 = \rho u_*^2$, << law >>. <% if power == -1 %>This falls<% else %>It is the gradient that falls<% endif %> as $1/y$.
  linear:
    text: proportional to $y$
    correct: power == 1
    why: With $\tau_0 = \rho\,l^2 (du/dy)^2 = \rho u_*^2$, << law >>. <% if power == 1 %>This grows<% else %>It is the eddy viscosity that grows<% endif %> in proportion to $y$.
  constant:
    text: independent of $y$
    correct: power == 0
    why: With $\tau_0 = \rho\,l^2 (du/dy)^2 = \rho u_*^2$, << law >>, which <% if power == 0 %>does not contain<% else %>changes with<% endif %> $y$.
  square:
    text: proportional to $y^2$
    why: Only $l^2$ grows as $y^2$. Here << law >>.
  logarithmic:
    text: linear in $\ln y$
    why: It is the mean velocity itself that is logarithmic. Here << law >>.
