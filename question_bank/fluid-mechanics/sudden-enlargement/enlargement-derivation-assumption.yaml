title: Deriving the loss at a sudden enlargement
topic: sudden-enlargement
difficulty: medium
marks: 1
apart_from:
  - enlargement-coefficient-formula
  - enlargement-downstream-coefficient
  - enlargement-head-loss
  - enlargement-pressure-and-power
text: |
  The loss $(V_1 - V_2)^2/2g$ at a sudden enlargement is derived by applying the momentum and energy
  equations between sections 1 and 2 of the figure.
figure:
  file: enlargement-derivation-assumption.svg
  alt: A narrow pipe (section 1) opens abruptly into a wide one (section 2). Eddies fill the corners behind the step.
ask: Which one of the following does the derivation assume?
options:
  upstream-pressure:
    text: The pressure on the face of the step, in the eddy zone, equals that at section 1
    correct: true
    why: The jet leaves the small pipe with parallel streamlines, so the upstream pressure also acts on the annular face of the step.
  downstream-pressure:
    text: The pressure on the face of the step, in the eddy zone, equals that at section 2
    why: The pressure reaches its downstream value only after the jet has spread. At the face of the step it is still the upstream pressure.
  friction-equals-eddy-loss:
    text: The loss to wall friction equals the loss in the eddies
    why: Wall shear over so short a length is neglected altogether.
  no-eddy-loss:
    text: The loss of energy in the eddies is small enough to neglect
    why: The loss in the eddies is the very quantity that the derivation finds.
  equal-pressures:
    text: The pressures at sections 1 and 2 are equal
    why: The pressure rises from 1 to 2, by $\rho V_2 (V_1 - V_2)$ in a level pipe.
  equal-momentum-flux:
    text: The momentum flux is the same at sections 1 and 2
    why: The momentum flux falls from $\rho Q V_1$ to $\rho Q V_2$, and the rise in pressure balances that fall.
