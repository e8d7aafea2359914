title: Pressure along a running siphon
topic: siphon
difficulty: easy
marks: 1
apart_from: [siphon-longest-rising-leg, siphon-summit-pressure, siphon-changes]
text: |
  A siphon of uniform bore runs full between two open reservoirs. Its legs are steep, and both its ends are submerged.
ask: Where is the pressure in the pipe lowest?
options:
  summit:
    text: At the summit
    correct: true
    why: The pressure head is the height of the hydraulic grade line above the pipe, and the summit stands farthest above that line.
  inlet:
    text: Just inside the inlet
    why: The pressure dips at the entry, but goes on falling as the water climbs and loses head to friction.
  outlet:
    text: Just inside the outlet
    why: The total head is lowest there, but the pressure is that of the lower reservoir at that depth, which is above atmospheric.
  rising-leg:
    text: Halfway up the rising leg
    why: Height and friction both go on lowering the pressure above this point.
  falling-leg:
    text: Halfway down the falling leg
    why: In a steep falling leg the water gains more pressure by descending than it loses to friction.
  upper-level:
    text: Where the rising leg passes the upper water level
    why: The pressure there is only a little below atmospheric, and falls further with every metre of rise.
