title: A tile turned and mirrored
topic: spatial-aptitude
difficulty: medium
marks: 1
given:
  r1: 1 to 4 step 1
  c1: 1 to 4 step 1
  r2: 1 to 4 step 1
  c2: 1 to 4 step 1
  r3: 1 to 4 step 1
  c3: 1 to 4 step 1
require:
  - r1 != c1 and r1 + c1 != 5
  - r1 != r2 and r1 != r3 and r2 != r3
  - c1 != c2 and c1 != c3 and c2 != c3
text: |
  The tile shown is turned through 90° clockwise. The turned tile is then reflected in a vertical line, so
  that left and right are exchanged. Which option shows the result?
figure:
  file: tile-turned-and-mirrored.svg
  alt: >-
    A tile of four rows, counted from the top, and four columns, counted from the left. It has
    a black square in row << r1 >>, column << c1 >>; a ring in row << r2 >>, column << c2 >>;
    a cross in row << r3 >>, column << c3 >>.
solution: |
  Count rows from the top and columns from the left, and follow the black square. It starts in row << r1 >>,
  column << c1 >>. The turn takes it to row << c1 >>, column << 5 - r1 >>, and the reflection then takes it to
  row << c1 >>, column << r1 >>. The ring and the cross move by the same rule.
options:
  both:
    figure:
      file: tile-turned-and-mirrored-both.svg
      alt: >-
        A tile with a black square in row << c1 >>, column << r1 >>; a ring in row << c2 >>, column << r2 >>;
        a cross in row << c3 >>, column << r3 >>.
    correct: true
    why: The turn and then the reflection exchange the row and the column of every mark.
  turn-only:
    figure:
      file: tile-turned-and-mirrored-turn-only.svg
      alt: >-
        A tile with a black square in row << c1 >>, column << 5 - r1 >>; a ring in row << c2 >>, column << 5 - r2 >>;
        a cross in row << c3 >>, column << 5 - r3 >>.
    why: This tile has been turned clockwise but not reflected.
  mirror-only:
    figure:
      file: tile-turned-and-mirrored-mirror-only.svg
      alt: >-
        A tile with a black square in row << r1 >>, column << 5 - c1 >>; a ring in row << r2 >>, column << 5 - c2 >>;
        a cross in row << r3 >>, column << 5 - c3 >>.
    why: This tile has been reflected but not turned.
  wrong-order:
    figure:
      file: tile-turned-and-mirrored-wrong-order.svg
      alt: >-
        A tile with a black square in row << 5 - c1 >>, column << 5 - r1 >>; a ring in row << 5 - c2 >>, column << 5 - r2 >>;
        a cross in row << 5 - c3 >>, column << 5 - r3 >>.
    why: This tile has been reflected first and turned afterwards. The order matters.
  anticlockwise:
    figure:
      file: tile-turned-and-mirrored-anticlockwise.svg
      alt: >-
        A tile with a black square in row << 5 - c1 >>, column << r1 >>; a ring in row << 5 - c2 >>, column << r2 >>;
        a cross in row << 5 - c3 >>, column << r3 >>.
    why: This tile has been turned anticlockwise and not reflected.
