title: Where a boundary layer ends
topic: bl-development
difficulty: easy
marks: 1
text: |
  A stream of speed $U$ flows past a flat plate. By the usual convention, the thickness of the boundary layer
  is the distance from the plate at which
options:
  ninety-nine:
    text: the velocity is $0.99\,U$
    correct: true
    why: The velocity approaches $U$ gradually, so the edge is placed where it comes within 1% of $U$.
  ninety:
    text: the velocity is $0.90\,U$
    why: At $0.90\,U$ the velocity is still changing quickly. The convention is $0.99\,U$.
  exactly:
    text: the velocity is exactly $U$
    why: The real profile reaches $U$ only asymptotically, so this would give no finite thickness.
  half:
    text: the velocity is $0.50\,U$
    why: The velocity is $0.50\,U$ deep inside the layer, where the shear is still strong.
  peak-shear:
    text: the shear stress is greatest
    why: On a flat plate the shear stress is greatest at the wall and fades towards the edge.
  turbulent:
    text: the flow turns turbulent
    why: Transition occurs at some distance along the plate. It does not define the thickness.
