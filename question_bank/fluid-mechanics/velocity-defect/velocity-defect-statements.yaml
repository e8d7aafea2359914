title: Reach of the velocity-defect law
topic: velocity-defect
difficulty: medium
marks: 2
kind: msq
apart_from: [velocity-defect-pitot-position]
text: |
  Fully developed turbulent flow in a pipe of radius $R$ is described by $(u_{\max} - u)/u_* = 2.5 \ln(R/y)$, where $y$ is the
  distance from the wall and $u_*$ the shear velocity. Which of the following statements is/are true?
options:
  both-walls:
    text: The law applies to smooth and rough pipes alike
    correct: true
    why: Roughness shifts $u$ and $u_{\max}$ by the same multiple of $u_*$, which cancels in the difference.
  sublayer:
    text: The law fails inside the viscous sublayer
    correct: true
    why: It neglects viscous stress, and would give an infinite negative velocity at the wall.
  friction-peak:
    text: The ratio of peak to mean velocity rises with the friction factor
    correct: true
    why: Averaging the law gives $u_{\max}/V = 1 + 3.75\sqrt{f/8}$.
  axis-slope:
    text: The law gives a non-zero velocity gradient on the axis
    correct: true
    why: It gives $du/dy = 2.5\,u_*/R$ there, a known flaw, since symmetry requires zero.
  twice:
    text: The peak velocity is twice the mean velocity
    why: That is the laminar result. In turbulent flow the ratio is about 1.2.
  half-radius:
    text: The local velocity equals the mean velocity midway between wall and axis
    why: The mean defect is $3.75\,u_*$, which the law reaches at $y = 0.223\,R$.
  measurable:
    text: The shear velocity is the velocity of the fluid in contact with the wall
    why: Fluid at the wall is at rest. The shear velocity $\sqrt{\tau_0/\rho}$ is a scale formed from the wall stress.
  viscosity:
    text: For given $u_*$ and $y/R$, the defect grows with the viscosity
    why: The viscosity does not appear in the law. The defect depends only on $u_*$ and $y/R$.
