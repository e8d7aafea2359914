scaling-laws:
  title: Scaling of loss, discharge and power
  parent: friction-loss
  formulas: |
    With friction as the only loss:

    - $h_f \propto f L Q^2/D^5$, and the power lost $P \propto f L Q^3/D^5$
    - Same pipe and head: $f_2/f_1 = (Q_1/Q_2)^2$
    - Same pipe and discharge: $P \propto f$
    - Same pipe and friction factor: $Q \propto P^{1/3}$
    - The rule $\Delta f/f = -2\,\Delta Q/Q$ holds only for small changes
