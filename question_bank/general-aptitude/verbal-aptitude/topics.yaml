verbal-aptitude:
  title: Verbal aptitude
  parent: general-aptitude
  formulas: |
    - A verb agrees with the head of its subject, not with the nearest noun.
    - *Although*, *but* and *far from* signal a contrast; *so* and *because* signal agreement.
    - In an analogy, put the first pair's relation into a sentence, then try each option in it.
    - To order sentences, find what each pronoun, *this* or *however* points back to.
    - An inference must follow from the passage alone. Beware of *all*, *only* and unstated causes.
