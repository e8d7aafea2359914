quantitative-aptitude:
  title: Quantitative aptitude
  parent: general-aptitude
  formulas: |
    - Successive changes of $p$ and $q$ per cent multiply: $(1 + p/100)(1 + q/100)$.
    - Total = mean × count.
    - Rates of work add. A job that takes $n$ days goes at $1/n$ of the job a day.
    - Relative speed is $v_1 - v_2$ in the same direction and $v_1 + v_2$ in opposite ones; 1 km/h is 5/18 m/s.
    - $(a^m)^n = a^{mn}$ and $a^m a^n = a^{m+n}$.
    - Selections of $r$ from $n$: $\binom{n}{r} = \frac{n!}{r!\,(n-r)!}$.
    - The circle inscribed in a triangle has radius = area / half the perimeter.
