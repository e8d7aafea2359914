title: Ranking common fittings
topic: bends-fittings
difficulty: easy
marks: 1
apart_from: [fittings-total-loss, valve-equivalent-length]
text: |
  Water flows turbulently at the same velocity through each of these fittings, all of the same nominal size.
ask: Which one causes the greatest loss of head?
options:
  globe:
    text: A fully open globe valve
    correct: true
    why: Even when open, a globe valve turns the flow sharply twice and squeezes it through a seat, so $K$ is about 6 to 10.
  gate:
    text: A fully open gate valve
    why: The gate withdraws from the bore and leaves a straight passage, so $K$ is only about 0.1 to 0.2.
  elbow:
    text: A standard 90° elbow
    why: A right-angle elbow loses about one velocity head or less, far below a globe valve's 6 to 10.
  half-elbow:
    text: A standard 45° elbow
    why: It turns the flow only half as far as a right-angle elbow, and $K$ is about 0.4.
  ball:
    text: A fully open full-bore ball valve
    why: Its passage is a straight continuation of the pipe, so $K$ is about 0.1 or less.
  long-bend:
    text: A long-radius 90° bend
    why: A sweeping bend limits separation, so $K$ is only a few tenths.
