flow-regimes:
  title: Laminar and turbulent flow
  parent: foundations
  formulas: |
    | Regime in a pipe | Reynolds number | Dye thread | Head loss |
    |---|---|---|---|
    | Laminar | below 2000 | straight | $h_f \propto V$ |
    | Transitional | 2000 to 4000 | wavy | erratic |
    | Turbulent | above 4000 | dispersed | $h_f \propto V^n$, $n = 1.75$ to $2$ |
