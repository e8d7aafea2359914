title: Meaning of the Reynolds number
topic: reynolds-number
difficulty: easy
marks: 1
text: The Reynolds number of a flow is a measure of the ratio of
options:
  inertia-viscous:
    text: inertia force to viscous force
    correct: true
    why: Inertia force scales as $\rho V^2 L^2$ and viscous force as $\mu V L$. Their ratio is $\rho V L/\mu$.
  viscous-inertia:
    text: viscous force to inertia force
    why: Viscous over inertia force is $\mu/(\rho V L)$, the reciprocal of the Reynolds number.
  gravity-viscous:
    text: gravity force to viscous force
    why: Gravity over viscous force is $\rho g L^2/(\mu V)$. The Reynolds number does not contain $g$.
  viscous-pressure:
    text: viscous force to pressure force
    why: Viscous over pressure force is $\mu V/(L\,\Delta p)$. The Reynolds number contains no pressure.
  inertia-gravity:
    text: inertia force to gravity force
    why: Inertia over gravity force is $V^2/(g L)$, the square of the Froude number.
  inertia-surface-tension:
    text: inertia force to surface tension force
    why: Inertia over surface tension force is $\rho V^2 L/\sigma$, the Weber number.
