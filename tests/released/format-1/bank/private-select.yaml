title: The primes
topic: private-topic
kind: msq
marks: 2
text: Which numbers are prime?
shuffle: no
options:
  two: {text: Two, correct: true}
  four: {text: Four}
  five: {text: Five, correct: true}
  nine: {text: Nine}
