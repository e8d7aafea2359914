title: Head loss and velocity in laminar flow
topic: hagen-poiseuille
difficulty: easy
marks: 1
text: |
  The discharge of an oil through a given long pipe is varied, and the flow stays laminar throughout.
  With $V$ the mean velocity, the head lost to friction is proportional to
options:
  first-power:
    text: $V$
    correct: true
    why: The Hagen-Poiseuille law gives $h_f = 32 \mu V L/(\rho g D^2)$, which is linear in $V$.
  square:
    text: $V^2$
    why: The Darcy-Weisbach equation shows $V^2$, but in laminar flow its factor $f = 64/\mathrm{Re}$ cancels one power.
  blasius:
    text: $V^{1.75}$
    why: The power 1.75 belongs to turbulent flow in a smooth pipe.
  inverse:
    text: $1/V$
    why: It is the laminar friction factor that varies as $1/V$. The head loss rises with velocity.
  cube:
    text: $V^3$
    why: The cube belongs to the power lost in fully rough turbulent flow, not to a head loss.
  root:
    text: $\sqrt{V}$
    why: Viscous stress is proportional to the velocity gradient, so the loss cannot grow more slowly than $V$.
