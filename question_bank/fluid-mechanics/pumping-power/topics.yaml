pumping-power:
  title: Pumping power
  parent: power-and-transients
  formulas: |
    - Head that the pump supplies: $H_p = H_{\text{static}} + h_L$
    - Power given to the liquid: $P = \rho g Q H_p$; in a level line, $P = Q\,\Delta p$
    - Shaft power: $P/\eta$
    - A pump runs where its own curve meets the system's curve, $H_{\text{static}} + r Q^2$.
