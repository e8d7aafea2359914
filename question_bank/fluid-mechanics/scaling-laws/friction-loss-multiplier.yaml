title: Scaling the friction loss in a pipe
topic: scaling-laws
difficulty: easy
marks: 1
pick:
  - change: the diameter is halved at the same discharge
    factor: 32
    working: $2^5 = 32$
  - change: the discharge is doubled in the same pipe
    factor: 4
    working: $2^2 = 4$
  - change: the diameter is halved at the same mean velocity
    factor: 2
    working: $(1/4)^2 \times 2^5 = 2$, as the discharge falls to a quarter
  - change: both the diameter and the discharge are halved
    factor: 8
    working: $(1/2)^2 \times 2^5 = 8$
text: |
  Water flows through a pipe of fixed length, and the Darcy friction factor may be taken as constant. If << change >>,
  the head lost to friction is multiplied by
shuffle: false
options:
  two:
    text: 2
    correct: factor == 2
    why: The loss varies as $Q^2/D^5$, and doubles when the diameter is halved at the same velocity. Here the factor is << working >>.
  four:
    text: 4
    correct: factor == 4
    why: The loss varies as $Q^2/D^5$, and grows fourfold when the discharge alone is doubled. Here the factor is << working >>.
  eight:
    text: 8
    correct: factor == 8
    why: The loss varies as $Q^2/D^5$, and grows eightfold when diameter and discharge are both halved. Here the factor is << working >>.
  sixteen:
    text: 16
    why: A factor of 16 comes from the laminar law $Q/D^4$ when the diameter is halved. Here the factor is << working >>.
  thirty-two:
    text: 32
    correct: factor == 32
    why: The loss varies as $Q^2/D^5$, and grows 32-fold when the diameter alone is halved. Here the factor is << working >>.
