spatial-aptitude:
  title: Spatial aptitude
  parent: general-aptitude
  formulas: |
    - A quarter turn clockwise takes the top row of a grid to its right-hand column.
    - A mirror along a vertical line exchanges left and right, and keeps top and bottom.
    - Unfolding a sheet reflects its holes in the crease. Undo the last fold first.
    - In the net of a cube, two squares in a line with one between them become opposite faces.
    - In a block of small cubes, corner cubes show three faces, other edge cubes two, and the rest one or none.
