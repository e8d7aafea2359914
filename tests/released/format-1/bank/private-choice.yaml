title: The even number
topic: private-topic
text: Which number is even?
shuffle: no
options:
  three: {text: Three}
  four: {text: Four, correct: true}
  five: {text: Five, why: Five leaves a remainder.}
  seven: {text: Seven}
solution: Halving it leaves nothing over.
