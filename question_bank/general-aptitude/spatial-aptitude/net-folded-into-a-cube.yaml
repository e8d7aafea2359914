title: A net folded into a cube
topic: spatial-aptitude
difficulty: medium
marks: 1
pick:
  - {P: 21, Q: 22, R: 11, S: 24, T: 33, U: 23, face: R, back: T, a1: U, a2: P, b1: Q, b2: S}
  - {P: 24, Q: 34, R: 22, S: 21, T: 12, U: 23, face: T, back: Q, a1: P, a2: R, b1: S, b2: U}
  - {P: 22, Q: 32, R: 11, S: 24, T: 12, U: 23, face: R, back: U, a1: Q, a2: T, b1: P, b2: S}
  - {P: 11, Q: 22, R: 24, S: 23, T: 33, U: 12, face: S, back: P, a1: U, a2: T, b1: R, b2: Q}
  - {P: 11, Q: 34, R: 24, S: 12, T: 22, U: 23, face: P, back: U, a1: S, a2: Q, b1: T, b2: R}
  - {P: 22, Q: 12, R: 34, S: 33, T: 23, U: 11, face: P, back: R, a1: T, a2: U, b1: Q, b2: S}
  - {P: 14, Q: 22, R: 23, S: 13, T: 31, U: 32, face: Q, back: P, a1: S, a2: U, b1: T, b2: R}
  - {P: 13, Q: 22, R: 14, S: 32, T: 21, U: 23, face: Q, back: R, a1: P, a2: S, b1: U, b2: T}
  - {P: 11, Q: 23, R: 21, S: 24, T: 22, U: 33, face: U, back: P, a1: Q, a2: R, b1: T, b2: S}
  - {P: 12, Q: 34, R: 21, S: 22, T: 24, U: 23, face: P, back: Q, a1: R, a2: U, b1: T, b2: S}
  - {P: 32, Q: 12, R: 23, S: 11, T: 22, U: 24, face: S, back: R, a1: U, a2: T, b1: Q, b2: P}
  - {P: 12, Q: 23, R: 33, S: 11, T: 22, U: 24, face: S, back: Q, a1: R, a2: P, b1: T, b2: U}
  - {P: 11, Q: 22, R: 34, S: 24, T: 12, U: 23, face: P, back: U, a1: T, a2: R, b1: S, b2: Q}
  - {P: 34, Q: 23, R: 22, S: 12, T: 11, U: 33, face: Q, back: T, a1: P, a2: R, b1: S, b2: U}
  - {P: 31, Q: 14, R: 22, S: 23, T: 13, U: 32, face: U, back: T, a1: R, a2: Q, b1: S, b2: P}
  - {P: 13, Q: 14, R: 23, S: 21, T: 32, U: 22, face: P, back: T, a1: U, a2: Q, b1: S, b2: R}
text: |
  The sheet shown is folded along its lines to make a cube. Which face is opposite the face marked << face >>?
figure:
  file: net-folded-into-a-cube.svg
  alt: >-
    Six squares joined edge to edge on a grid, with rows counted from the top and columns from the left.
    <% for letter, cell in [("P", P), ("Q", Q), ("R", R), ("S", S), ("T", T), ("U", U)] %>
    << letter >> is in row << cell // 10 >>, column << cell % 10 >>.
    <% endfor %>
solution: |
  Two squares become opposite faces when they lie in a line with one square between them, or at the two ends
  of a Z: one step along, one or more steps across, and one more step along in the first direction. Here the
  pairs are << a1 >> and << a2 >>, << b1 >> and << b2 >>, and << face >> and << back >>.
options:
  opposite:
    text: << back >>
    correct: true
    why: Face << back >> is the only one that shares no edge with << face >> on the cube.
  first-neighbour:
    text: << a1 >>
    why: Face << a1 >> is opposite << a2 >>, and shares an edge with << face >>.
  second-neighbour:
    text: << a2 >>
    why: Face << a2 >> is opposite << a1 >>, and shares an edge with << face >>.
  third-neighbour:
    text: << b1 >>
    why: Face << b1 >> is opposite << b2 >>, and shares an edge with << face >>.
  fourth-neighbour:
    text: << b2 >>
    why: Face << b2 >> is opposite << b1 >>, and shares an edge with << face >>.
