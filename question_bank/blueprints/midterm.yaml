title: Fluid Mechanics
subtitle: Mid-semester examination
duration: 90 min
instructions:
  - A non-programmable scientific calculator is allowed.
  - Answer the written question in the space below it.
sections:
  - title: Short questions
    questions:
      - {count: 6, topic: fluid-mechanics, kind: mcq, marks: 1, parts: no}
      - {count: 2, topic: fluid-mechanics, kind: msq, marks: 1, parts: no}
      - {count: 2, topic: fluid-mechanics, kind: nat, marks: 1, parts: no}
  - title: Problems
    questions:
      - {count: 2, topic: fluid-mechanics, kind: mcq, marks: 2, parts: no}
      - {count: 4, topic: fluid-mechanics, kind: nat, marks: 2, difficulty: [easy, medium], parts: no}
      - {count: 2, topic: fluid-mechanics, kind: nat, marks: 2, difficulty: hard, parts: no}
      - {count: 1, topic: fluid-mechanics, parts: yes}
  - title: Derivation
    questions:
      - written: |
          A Newtonian liquid of viscosity $\mu$ is in steady, fully developed laminar flow through a horizontal
          pipe of radius $R$. From the forces on a coaxial cylinder of the liquid, derive the velocity $u(r)$ in
          terms of the pressure gradient $dp/dx$. Sketch the velocity and the shear stress across a diameter.
        marks: 5
        lines: 18
        solution: |
          - Pressure and shear balance on a cylinder of radius $r$, so $\tau = -\dfrac{r}{2}\dfrac{dp}{dx}$. (2 marks)
          - With $\tau = -\mu\,du/dr$ and no slip at $r = R$,
            $u = -\dfrac{1}{4\mu}\dfrac{dp}{dx}\,(R^2 - r^2)$. (2 marks)
          - The velocity is a parabola with its peak on the axis. The stress rises linearly from zero on the axis
            to its greatest value at the wall. (1 mark)
