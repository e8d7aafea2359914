velocity-defect:
  title: The velocity-defect law
  parent: turbulent-flow
  formulas: |
    - $(u_{\max} - u)/u_* = 2.5 \ln(R/y)$, with $y$ measured from the wall and $u_* = \sqrt{\tau_0/\rho} = V\sqrt{f/8}$
    - It holds in smooth and rough pipes alike, outside the viscous sublayer
    - Averaged over the section: $u_{\max} = V + 3.75\,u_*$
    - The local velocity equals the mean at $y = 0.223\,R$
