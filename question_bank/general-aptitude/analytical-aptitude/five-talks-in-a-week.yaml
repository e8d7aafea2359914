title: Scheduling five talks
topic: analytical-aptitude
difficulty: medium
marks: 2
pick:
  - clue1: Q speaks on the day after S.
    clue2: P speaks on Monday or Friday.
    clue3: T speaks exactly three days after R.
    clue4: P speaks earlier in the week than S.
    reasoning: P is earlier than S, so P takes Monday. R and T, three days apart, must then take Tuesday and Friday. That leaves Wednesday and Thursday for S and Q.
    order: P, R, S, Q, T
    day: Thursday
    speaker: Q
    other1: R
    other2: S
    other3: T
  - clue1: R speaks exactly two days after T.
    clue2: Q speaks on the day after R.
    clue3: S speaks later in the week than Q.
    clue4: P does not speak on Monday.
    reasoning: T, R and Q span four days, with one free day after T. S is later than Q, so the span runs from Monday to Thursday and S takes Friday. P fills the free day.
    order: T, P, R, Q, S
    day: Tuesday
    speaker: P
    other1: T
    other2: R
    other3: Q
  - clue1: P speaks exactly three days after Q.
    clue2: S speaks on the day after T.
    clue3: R does not speak on Friday.
    clue4: T speaks earlier in the week than P.
    reasoning: Q and P take Monday and Thursday, or Tuesday and Friday. Either way T and S need the two days between them. R gets the remaining end of the week, which must be Monday.
    order: R, Q, T, S, P
    day: Wednesday
    speaker: T
    other1: S
    other2: Q
    other3: R
  - clue1: T speaks on Wednesday.
    clue2: P speaks on the day after R.
    clue3: Q speaks earlier in the week than P.
    clue4: S and T do not speak on consecutive days.
    reasoning: With T on Wednesday, R and P take the first two days or the last two. Q is earlier than P, so they take the last two. S cannot be next to T, so S takes Monday and Q Tuesday.
    order: S, Q, T, R, P
    day: Tuesday
    speaker: Q
    other1: S
    other2: R
    other3: P
  - clue1: S speaks exactly two days after Q.
    clue2: T speaks exactly two days after S.
    clue3: P and Q do not speak on consecutive days.
    clue4: R does not speak on Friday.
    reasoning: Q, S and T, at gaps of two days, must take Monday, Wednesday and Friday. P cannot be next to Q, so P takes Thursday and R Tuesday.
    order: Q, R, S, P, T
    day: Thursday
    speaker: P
    other1: R
    other2: S
    other3: T
  - clue1: R speaks on the day after P.
    clue2: Q speaks exactly three days after P.
    clue3: S speaks earlier in the week than T.
    clue4: T does not speak on Friday.
    reasoning: P, R and Q take Monday, Tuesday and Thursday, or Tuesday, Wednesday and Friday. The first choice would leave Wednesday for S and Friday for T, which is barred. So the second holds, with S on Monday and T on Thursday.
    order: S, P, R, T, Q
    day: Wednesday
    speaker: R
    other1: P
    other2: S
    other3: T
text: |
  Five speakers, P, Q, R, S and T, give one talk each, on different days from Monday to Friday of one week.

  - << clue1 >>
  - << clue2 >>
  - << clue3 >>
  - << clue4 >>

  Who speaks on << day >>?
solution: << reasoning >>
options:
  scheduled:
    text: << speaker >>
    correct: true
    why: The only order that meets every condition is << order >>, which puts << speaker >> on << day >>.
  first-other:
    text: << other1 >>
    why: The order must be << order >>, so << other1 >> does not speak on << day >>.
  second-other:
    text: << other2 >>
    why: The order must be << order >>, so << other2 >> does not speak on << day >>.
  third-other:
    text: << other3 >>
    why: The order must be << order >>, so << other3 >> does not speak on << day >>.
