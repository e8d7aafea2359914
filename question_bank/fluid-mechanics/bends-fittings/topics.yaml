bends-fittings:
  title: Bends, valves and fittings
  parent: minor-losses
  formulas: |
    - Loss in a fitting: $h_L = K\,V^2/2g$. Coefficients on the same velocity add.
    - Equivalent length, with the Darcy factor $f$: $L_e = K D/f$
    - A bend's $K$ grows with its angle and is larger for a tight bend than for a sweeping one.
    - Fully open, a gate valve has $K$ of about 0.1 to 0.2 and a globe valve about 8. Closing a valve raises $K$.
