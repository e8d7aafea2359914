title: Peak and mean velocity in a pipe
topic: laminar-pipe-profile
difficulty: easy
marks: 1
text: |
  For fully developed laminar flow of a Newtonian fluid in a circular pipe, the ratio of the greatest
  velocity to the mean velocity is
shuffle: false
options:
  half:
    text: '0.5'
    why: One half is the mean over the greatest velocity. The greatest cannot be less than the mean.
  turbulent:
    text: '1.2'
    why: A ratio near 1.2 belongs to the much flatter profile of turbulent pipe flow.
  plates:
    text: '1.5'
    why: A ratio of 1.5 belongs to laminar flow between fixed plates. In a pipe more of the area lies near the wall.
  two:
    text: '2'
    correct: true
    why: Averaging $u_{\max}(1 - r^2/R^2)$ over rings of area $2\pi r\,dr$ gives $V = u_{\max}/2$.
  two-and-a-half:
    text: '2.5'
    why: A ratio of 2.5 needs a more pointed profile than the parabola, whose mean is half its peak.
  cone:
    text: '3'
    why: A ratio of 3 belongs to a conical profile, which falls linearly from the axis to the wall.
