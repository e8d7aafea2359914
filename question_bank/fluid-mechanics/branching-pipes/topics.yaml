branching-pipes:
  title: Branching pipes and loops
  parent: pipe-systems
  formulas: |
    With the Darcy factor $f$, a pipe's resistance is $r = \dfrac{8 f L}{\pi^2 g D^5}$.

    - At a junction, the flows in equal the flows out.
    - Flow towards the junction J from reservoir $i$: $H_i - H_J = r_i Q_i |Q_i|$. A reservoir above $H_J$ feeds it.
    - Draw-off $q$ between two lengths: $H = r_1 (Q + q)^2 + r_2 Q^2$
    - Round a loop: $\sum r Q |Q| = 0$. Hardy Cross correction: $\Delta Q = -\dfrac{\sum r Q |Q|}{2 \sum r |Q|}$
