title: Putting a paragraph in order
topic: verbal-aptitude
difficulty: medium
marks: 2
pick:
  - P: When that well ran dry one summer, the council called in a geologist.
    Q: This new source now supplies every house in the village.
    R: For years the village drew all its water from a single well.
    S: Her survey revealed a second aquifer under the school field.
    one: R
    two: P
    three: S
    four: Q
    link2: that well
    link3: Her survey
    link4: This new source
  - P: Having found the cause, they fitted dampers under the deck.
    Q: A new footbridge began to sway on the day it opened.
    R: These devices have kept the bridge steady ever since.
    S: Engineers traced this movement to the rhythm of people's steps.
    one: Q
    two: S
    three: P
    four: R
    link2: this movement
    link3: Having found the cause
    link4: These devices
  - P: That service was therefore put back by an hour, and the readers returned.
    Q: To understand this decline, it sent a questionnaire to all students.
    R: Most of the replies blamed the early departure of the last bus.
    S: The college library noticed a steady fall in its evening visitors.
    one: S
    two: Q
    three: R
    four: P
    link2: this decline
    link3: the replies
    link4: That service
  - P: Many desert plants store water in thick, fleshy stems.
    Q: To keep these raiders away, the plants grow sharp spines.
    R: Besides giving this protection, the spines also shade the stem.
    S: Such a reserve, however, attracts thirsty animals.
    one: P
    two: S
    three: Q
    four: R
    link2: Such a reserve
    link3: these raiders
    link4: this protection
  - P: One of them contained a rough map of the orchard.
    Q: Inside it lay a bundle of letters.
    R: A carpenter found a locked tin box under an old floor.
    S: That drawing led the family to a long-forgotten cellar.
    one: R
    two: Q
    three: P
    four: S
    link2: Inside it
    link3: One of them
    link4: That drawing
  - P: To cut this waste, its owner began to record the sales of each day.
    Q: She now bakes less on that day, and very little is left over.
    R: The records showed that demand fell sharply on Mondays.
    S: A bakery used to throw away a tenth of its bread every night.
    one: S
    two: P
    three: R
    four: Q
    link2: this waste
    link3: The records
    link4: that day
text: |
  The four sentences below form a paragraph when they are put in the right order.

  - **P:** << P >>
  - **Q:** << Q >>
  - **R:** << R >>
  - **S:** << S >>

  Which order gives the most coherent paragraph?
options:
  coherent:
    text: << one >>, << two >>, << three >>, << four >>
    correct: true
    why: Sentence << one >> sets the scene, and "<< link2 >>", "<< link3 >>" and "<< link4 >>" each point back to the sentence just before.
  middle-swapped:
    text: << one >>, << three >>, << two >>, << four >>
    why: The words "<< link3 >>" in << three >> point back to << two >>, so << two >> must come before it.
  second-last:
    text: << one >>, << three >>, << four >>, << two >>
    why: The words "<< link3 >>" in << three >> point back to << two >>, so << two >> cannot be left to the end.
  opening-third:
    text: << two >>, << three >>, << one >>, << four >>
    why: Sentence << two >> cannot open the paragraph, because "<< link2 >>" points back to << one >>.
  opening-last:
    text: << two >>, << three >>, << four >>, << one >>
    why: The words "<< link2 >>" in << two >> point back to << one >>, so << one >> cannot be left to the end.
  both-ends-swapped:
    text: << two >>, << one >>, << four >>, << three >>
    why: The words "<< link2 >>" in << two >> need << one >> before them, and "<< link4 >>" in << four >> need << three >>.
