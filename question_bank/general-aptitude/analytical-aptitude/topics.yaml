analytical-aptitude:
  title: Analytical aptitude
  parent: general-aptitude
  formulas: |
    - "All A are B" does not give "all B are A". "No A are B" and "some A are B" can be turned round.
    - A conclusion follows only if no case makes the statements true and the conclusion false.
    - A claim of cause is weakened by another explanation of the same evidence.
    - Three sets: $|A \cup B \cup C| = S_1 - S_2 + |A \cap B \cap C|$, where $S_1$ adds the sizes of the sets and $S_2$ those of their overlaps in pairs.
    - In a sequence, look at the differences, and then at the differences of those.
