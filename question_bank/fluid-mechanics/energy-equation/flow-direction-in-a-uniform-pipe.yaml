title: Which way a liquid flows in a sloping pipe
topic: energy-equation
difficulty: easy
marks: 1
text: |
  A real liquid flows steadily through a full, sloping pipe of uniform diameter, with no pump or
  turbine in it. Of any two sections, the flow is always towards the one with the
options:
  piezometric:
    text: lower piezometric head
    correct: true
    why: Friction lowers the total head along the flow. The velocity head is constant in a uniform bore, so $z + p/(\rho g)$ must fall.
  elevation:
    text: lower elevation above the datum
    why: A liquid flows uphill whenever the pressure falls by more than the lift needs.
  pressure:
    text: lower static pressure
    why: In a steep downward flow the pressure rises, because the gain from the descent exceeds the friction loss.
  velocity:
    text: lower mean velocity
    why: By continuity the mean velocity is the same at every section of a uniform pipe.
  higher-total:
    text: higher total head
    why: Without a pump the total head can only fall in the direction of flow.
