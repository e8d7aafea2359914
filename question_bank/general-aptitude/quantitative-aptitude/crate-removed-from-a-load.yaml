title: A crate taken off a truck
topic: quantitative-aptitude
difficulty: easy
marks: 1
kind: mcq
given:
  n: 8 to 20 step 1
  m1: 35 to 70 step 1 kg
  d: 2 to 4 step 1 kg
let:
  m2:
    is: m1 - d
    print: 0 decimals
  M:
    is: n * m1
    why: Total mass at first
  M_left:
    is: (n - 1) * m2
    why: Total mass of the crates that remain
  m:
    is: M - M_left
    why: The difference is the crate taken off
text: |
  The mean mass of the << n >> crates on a truck is << m1 >>. After one crate is taken off, the mean mass of
  the remaining crates is << m2 >>.
ask: the mass of the crate that was taken off
answer: m in kg
tolerance: exact
decimals: 0
mistakes:
  count-unchanged:
    M_left: n * m2
    say: One crate fewer remains, so the new mean must be multiplied by $n - 1$.
  drop-added-once:
    m: m1 + (m1 - m2)
    say: Every remaining crate's share of the mean has dropped, so the drop counts $n - 1$ times.
  drop-for-every-crate:
    m: m1 + n * (m1 - m2)
    say: The drop in the mean applies to the $n - 1$ crates that remain, not to all $n$.
examples:
  twelve-crates:
    given: {n: 12, m1: 50 kg, d: 3 kg}
    expect: {m: 83 kg}
