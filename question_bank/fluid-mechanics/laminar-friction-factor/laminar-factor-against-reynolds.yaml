title: Friction factor and Reynolds number in laminar flow
topic: laminar-friction-factor
difficulty: easy
marks: 1
apart_from: [blasius-flow-from-pressure-drop, moody-chart-statements]
pick:
  - {factor: Darcy friction factor}
  - {factor: Fanning friction coefficient}
text: In fully developed laminar flow through a circular pipe, the << factor >> is proportional to
options:
  inverse:
    text: $\mathrm{Re}^{-1}$
    correct: true
    why: The Darcy factor is $64/\mathrm{Re}$ and the Fanning coefficient is $16/\mathrm{Re}$.
  direct:
    text: $\mathrm{Re}$
    why: The laminar head loss grows with the Reynolds number, but the factor is that loss divided by $V^2$, and falls.
  square:
    text: $\mathrm{Re}^{2}$
    why: The square in the Darcy-Weisbach equation is on the velocity. It is not part of the factor.
  root:
    text: $\mathrm{Re}^{1/2}$
    why: The factor falls as the Reynolds number rises, so no positive power can be right.
  inverse-root:
    text: $\mathrm{Re}^{-1/2}$
    why: The power $-1/2$ belongs to the skin friction of a laminar boundary layer on a flat plate.
  blasius:
    text: $\mathrm{Re}^{-1/4}$
    why: The power $-1/4$ is the Blasius law, for turbulent flow in a smooth pipe.
