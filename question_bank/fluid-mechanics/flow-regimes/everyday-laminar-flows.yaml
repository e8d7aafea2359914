title: Regimes of everyday flows
topic: flow-regimes
difficulty: easy
marks: 1
kind: msq
text: Which of the following flows is/are normally laminar?
options:
  capillary:
    text: Oil draining through the capillary tube of a viscometer
    correct: true
    why: A bore near 1 mm and a slow, viscous liquid give a capillary a Reynolds number far below 2000.
  groundwater:
    text: Groundwater seeping through fine sand
    correct: true
    why: The pores and the speeds are so small that the Reynolds number of seepage is below about 1.
  blood:
    text: Blood moving through small vessels
    correct: true
    why: In a vessel 0.1 mm across, blood at 10 mm/s has a Reynolds number below 1.
  water-main:
    text: Water in a city's supply main at peak demand
    why: Water at 1 m/s in a 300 mm main has a Reynolds number near $3 \times 10^5$, which is turbulent.
  penstock:
    text: Water in the penstock of a running hydroelectric plant
    why: A penstock's bore of metres and speed of metres per second give a Reynolds number of millions.
  air-duct:
    text: Air in the main ventilation duct of a building
    why: Air at 5 m/s in a 0.5 m duct has a Reynolds number above $10^5$, which is turbulent.
