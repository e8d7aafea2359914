title: The boundary layer on a flat plate
topic: bl-development
difficulty: medium
marks: 2
kind: msq
apart_from: [bl-thickness-at-transition]
text: |
  A uniform stream flows along a long, smooth flat plate with a sharp leading edge and no pressure gradient.
  Which of the following statements about the boundary layer is/are true?
options:
  sublayer:
    text: A viscous sublayer lies under the turbulent part
    correct: true
    why: The wall damps the fluctuations, so viscous stress dominates in a thin film next to it.
  shear-falls:
    text: In the laminar part, the wall shear stress falls downstream
    correct: true
    why: The layer thickens as $\sqrt{x}$, so the gradient at the wall falls as $1/\sqrt{x}$.
  faster-thinner:
    text: A faster stream thins the laminar layer at a given section
    correct: true
    why: The laminar thickness varies as $\sqrt{\nu x/U}$.
  pressure-across:
    text: The pressure is nearly uniform across the layer
    correct: true
    why: The layer is thin and its streamlines are nearly straight, so the outer pressure reaches the wall unchanged.
  turbulent-first:
    text: It is turbulent near the leading edge and laminar further downstream
    why: $Ux/\nu$ rises from zero, so the layer starts laminar and turns turbulent later.
  edge-streamline:
    text: Its outer edge is a streamline
    why: Fluid keeps crossing the edge into the layer as the layer grows.
  irrotational:
    text: The flow inside it is irrotational
    why: The steep gradient $du/dy$ is vorticity. Only the outer stream is irrotational.
  viscous-thinner:
    text: A larger kinematic viscosity thins the laminar layer at a given section
    why: The laminar thickness varies as $\sqrt{\nu x/U}$, so it grows with the viscosity.
