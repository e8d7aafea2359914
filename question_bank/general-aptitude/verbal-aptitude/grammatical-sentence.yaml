title: The grammatical sentence
topic: verbal-aptitude
difficulty: easy
marks: 1
pick:
  - sentence: Each of the samples was weighed twice.
    rule: The subject is *each*, which is singular and takes *was*.
  - sentence: She has worked in this laboratory since June.
    rule: The present perfect goes with *since* and a starting point in time.
  - sentence: Had we left earlier, we would have caught the bus.
    rule: An unreal past condition takes the past perfect, and its result takes *would have*.
  - sentence: The number of applicants has risen this year.
    rule: The subject is *the number*, which is singular and takes *has*.
  - sentence: We look forward to meeting the new director.
    rule: In *look forward to*, the word *to* is a preposition, so the *-ing* form follows it.
  - sentence: He asked me where the workshop was.
    rule: A reported question keeps the word order of a statement.
  - sentence: The manager, along with her clerks, is on leave.
    rule: A phrase that starts with *along with* does not make a singular subject plural.
  - sentence: No sooner had we sat down than the bell rang.
    rule: The phrase *no sooner* is followed by an inverted verb and is paired with *than*.
text: Which one of the following sentences is grammatically correct in standard written English?
options:
  sound:
    text: << sentence >>
    correct: true
    why: << rule >>
  agreement:
    text: The quality of these castings have improved greatly.
    why: The subject is *quality*, which is singular, so the verb must be *has improved*.
  double-comparative:
    text: This route is more shorter than the old one.
    why: The word *shorter* is already a comparative and cannot take *more*.
  past-after-did:
    text: She did not knew the answer.
    why: After *did* the verb takes its base form, *know*.
  one-of:
    text: One of my friend lives near the railway station.
    why: The phrase *one of* needs a plural noun, as in *one of my friends*.
  uncountable:
    text: The guide gave us many useful informations about the fort.
    why: The noun *information* is uncountable; write *much useful information*.
  although-but:
    text: Although it was raining, but the match went on.
    why: One conjunction joins two clauses; keep *although* or *but*, not both.
  modal:
    text: Every visitor must to sign the register.
    why: The modal verb *must* is followed by the bare verb, without *to*.
  perfect-with-past-time:
    text: They have submitted the drawings two days ago.
    why: A finished time such as *two days ago* takes the simple past, *submitted*.
