title: Extra stresses in turbulent flow
topic: reynolds-stress
difficulty: easy
marks: 1
apart_from: [reynolds-stress-from-samples, flow-regime, forces-in-equations-of-motion]
text: |
  When the equations of motion of a turbulent flow are averaged over time, the velocity fluctuations leave behind terms that
  act on the mean flow like extra stresses. These are called
options:
  reynolds:
    text: Reynolds stresses
    correct: true
    why: Terms such as $-\rho\,\overline{u'v'}$, the momentum carried by the fluctuations, are the Reynolds stresses.
  euler:
    text: Euler stresses
    why: Euler's equations describe frictionless flow, and contain no stress but pressure.
  principal:
    text: principal stresses
    why: Principal stresses are the normal stresses on planes free of shear, in any state of stress.
  viscous:
    text: viscous stresses
    why: Viscous stresses come from molecular action and are present in laminar flow too.
  hydrostatic:
    text: hydrostatic stresses
    why: Hydrostatic stress is the pressure, which acts even in a fluid at rest.
