title: A conclusion from two statements
topic: analytical-aptitude
difficulty: medium
marks: 1
pick:
  - first: All welders are technicians.
    second: Some welders are singers.
    conclusion: Some singers are technicians.
    proof: The welders who sing are technicians, as all welders are.
    claim1: All singers are technicians.
    case1: the singers who are not welders need not be technicians
    claim2: All technicians are welders.
    case2: there may be technicians who do not weld
    claim3: Some singers are not technicians.
    case3: every singer could be a technician
  - first: All pilots are swimmers.
    second: No swimmers are miners.
    conclusion: No miners are pilots.
    proof: A miner who was a pilot would be a swimmer, and no swimmer is a miner.
    claim1: All swimmers are pilots.
    case1: there may be swimmers who are not pilots
    claim2: Some miners are pilots.
    case2: every pilot is a swimmer, and so cannot be a miner
    claim3: Some swimmers are not pilots.
    case3: the swimmers and the pilots could be the very same people
  - first: Some poets are teachers.
    second: No teachers are bankers.
    conclusion: Some poets are not bankers.
    proof: The poets who teach cannot be bankers.
    claim1: No poets are bankers.
    case1: a poet who does not teach may be a banker
    claim2: Some bankers are not poets.
    case2: every banker could be one of the poets who do not teach
    claim3: Some teachers are not poets.
    case3: every teacher could be a poet
  - first: All surveyors are cyclists.
    second: Some painters are not cyclists.
    conclusion: Some painters are not surveyors.
    proof: The painters who do not cycle cannot be surveyors, since every surveyor cycles.
    claim1: No painters are surveyors.
    case1: a painter who cycles may be a surveyor
    claim2: Some surveyors are not painters.
    case2: every surveyor could be a painter who cycles
    claim3: Some cyclists are not surveyors.
    case3: the cyclists and the surveyors could be the very same people
  - first: All chemists are readers.
    second: All readers are voters.
    conclusion: All chemists are voters.
    proof: Each chemist is a reader, and each reader is a voter.
    claim1: All voters are chemists.
    case1: there may be voters who are not chemists
    claim2: All readers are chemists.
    case2: there may be readers who are not chemists
    claim3: Some voters are not readers.
    case3: the voters and the readers could be the very same people
  - first: Some nurses are not drivers.
    second: All nurses are graduates.
    conclusion: Some graduates are not drivers.
    proof: The nurses who do not drive are graduates, as all nurses are.
    claim1: Some drivers are not graduates.
    case1: every driver could be a graduate
    claim2: No graduates are drivers.
    case2: some graduates may drive, as long as some nurses do not
    claim3: Some graduates are not nurses.
    case3: the graduates and the nurses could be the very same people
text: |
  In a certain town, both of these statements are true.

  1. << first >>
  2. << second >>

  Which one of the following must also be true in that town?
options:
  follows:
    text: << conclusion >>
    correct: true
    why: << proof >>
  first-claim:
    text: << claim1 >>
    why: It does not follow, because << case1 >>.
  second-claim:
    text: << claim2 >>
    why: It does not follow, because << case2 >>.
  third-claim:
    text: << claim3 >>
    why: It does not follow, because << case3 >>.
