title: What a passage supports
topic: verbal-aptitude
difficulty: medium
marks: 2
pick:
  - passage: >-
      Last year a town replaced the lamps on all its main roads with LED lamps, and left those in its lanes
      as they were. The electricity used for street lighting fell by a third. The bill for it, however, fell
      by only a tenth. The bill depends on nothing but the energy used and its price.
    inference: The average price paid for a kilowatt-hour went up.
    support: The bill fell by a smaller share than the energy did, so each kilowatt-hour cost more on average.
    claim1: Every street lamp in the town is now an LED lamp.
    flaw1: The lamps in the lanes were left as they were, and nothing says that they are LED lamps.
    claim2: The main roads are now more brightly lit than the lanes.
    flaw2: The passage speaks of electricity and cost, and says nothing of brightness.
    claim3: The new lamps have paid for themselves.
    flaw3: The cost of the new lamps is not given.
    claim4: The town will replace the lamps in its lanes next.
    flaw4: The passage reports no plan for the lanes.
  - passage: >-
      A museum lends a painting only if the borrower can control the humidity of its gallery. Even then, it
      never lends works painted on wood. This spring the museum lent three paintings to a gallery in a
      coastal city, and turned down a request from a university.
    inference: The coastal gallery can control its humidity.
    support: Control of humidity is a necessary condition for a loan, and the coastal gallery received one.
    claim1: The university cannot control the humidity of its gallery.
    flaw1: A request can fail for other reasons; the university may have asked for a work on wood.
    claim2: The university asked for a work painted on wood.
    flaw2: That is one possible reason for the refusal, but the passage gives none.
    claim3: The three paintings lent are on canvas.
    flaw3: They are not on wood, but they could be on paper, silk or metal.
    claim4: Any gallery that controls its humidity is granted a loan.
    flaw4: The words "only if" make the condition necessary, not sufficient.
  - passage: >-
      In a trial, seedlings of one variety of rice were grown in salty soil. Those treated with a certain
      fungus grew taller, on average, than the untreated ones. In ordinary soil the treatment made no
      difference to the average height. The trial ended before any of the plants bore grain.
    inference: The treatment's benefit to height differed with the soil.
    support: Treated seedlings were taller in salty soil but not in ordinary soil.
    claim1: The fungus raises the yield of grain from rice grown in salty soil.
    flaw1: The trial ended before there was any grain to measure.
    claim2: The fungus removes salt from the soil.
    flaw2: The passage does not say how the fungus acts.
    claim3: In salty soil, every treated seedling outgrew every untreated one.
    flaw3: Only the averages are compared; individual heights may overlap.
    claim4: All varieties of rice respond to the fungus.
    flaw4: Only one variety was tested.
  - passage: >-
      Over the past decade, the number of passengers carried each year by a city's buses has risen by a fifth.
      Yet the buses' share of all passenger journeys in the city has dropped from a half to a third. A metro
      line opened during the same decade, and bus fares were raised twice.
    inference: Journeys by other means grew faster than bus journeys.
    support: The buses' share can fall while their number of journeys rises only if the rest grew faster.
    claim1: The higher fares drove passengers from the buses to the metro.
    flaw1: The passage lists these events but does not say that one caused another.
    claim2: The metro now carries more passengers than the buses do.
    flaw2: No figure is given for the metro; the other journeys include every other means of travel.
    claim3: Fewer journeys are made by bus than a decade ago.
    flaw3: The share fell, but the number rose by a fifth.
    claim4: The bus service now makes a profit.
    flaw4: Nothing is said of the cost of running the buses.
  - passage: >-
      All the copper plates found at an ancient port are inscribed in a single script, which no one has yet
      been able to read. Some of the clay seals found there bear the same script, while the rest carry only
      pictures. Similar seals have turned up at a site far inland.
    inference: The unread script was used on more than one material.
    support: The script appears both on copper plates and on some clay seals.
    claim1: The people of the port traded regularly with the inland site.
    flaw1: Similar seals might suggest contact, but they do not establish regular trade.
    claim2: The seals with pictures are older than the seals with writing.
    flaw2: The passage gives no dates.
    claim3: The copper plates are records of cargo.
    flaw3: No one can read the plates, and the passage does not say what they record.
    claim4: Most of the seals at the port bear the script.
    flaw4: The passage says "some", which need not be most.
  - passage: >-
      A factory tests every pump before dispatch. A pump that fails is repaired and tested once more, and if
      it fails again it is scrapped. Every pump that passes a test is dispatched. In March the factory
      dispatched all the pumps that it made, although its repair shop worked on several of them after testing.
    inference: No pump made in March failed the test twice.
    support: A pump that fails twice is scrapped, and every pump made in March was dispatched.
    claim1: Every pump made in March passed the test at the first attempt.
    flaw1: Several pumps went to the repair shop after testing, and a pump that fails once can still be dispatched.
    claim2: The factory has never had to scrap a pump.
    flaw2: The passage gives the outcome for March alone.
    claim3: More pumps were repaired in March than in February.
    flaw3: Nothing is said about February.
    claim4: Repaired pumps break down sooner in service.
    flaw4: The passage says nothing of how the pumps perform after dispatch.
text: |
  << passage >>

  Which one of the following can be inferred from the passage alone?
options:
  supported:
    text: << inference >>
    correct: true
    why: << support >>
  first-claim:
    text: << claim1 >>
    why: << flaw1 >>
  second-claim:
    text: << claim2 >>
    why: << flaw2 >>
  third-claim:
    text: << claim3 >>
    why: << flaw3 >>
  fourth-claim:
    text: << claim4 >>
    why: << flaw4 >>
