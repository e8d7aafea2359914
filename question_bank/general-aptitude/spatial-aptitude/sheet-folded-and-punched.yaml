title: A sheet folded and punched
topic: spatial-aptitude
difficulty: medium
marks: 2
given:
  x1: 1 to 3 step 1
  y1: 1 to 4 step 1
  x2: 2 to 4 step 1
  y2: 1 to 4 step 1
require:
  - x1 < x2
  - x1 + x2 != 5 and y1 + y2 != 5
text: |
  The left half of a square sheet is folded over its right half. The lower half is then folded over the upper
  half. Two holes are punched through all the layers, as shown. Which option shows the sheet when it has been
  unfolded, without being turned?
figure:
  file: sheet-folded-and-punched.svg
  alt: >-
    A square sheet is folded left over right, then bottom over top, leaving its upper right quarter. With the
    centre of the open sheet at (0, 0) and its upper right corner at (5, 5), the holes are at
    (<< x1 >>, << y1 >>) and (<< x2 >>, << y2 >>).
solution: |
  Undo the folds in reverse order. Opening the second fold reflects the two holes in the horizontal crease.
  Opening the first then reflects all four in the vertical crease.
options:
  mirrored:
    figure:
      file: sheet-folded-and-punched-mirrored.svg
      alt: >-
        The open sheet, with holes at
        <% for x, y in [(x1, y1), (x2, y2)] %><% if loop.last %>and at<% endif %>
        <% for across, up in [(x, y), (-x, y), (-x, -y), (x, -y)] %>
        (<< across >>, << up >>)<% if not loop.last %>,<% endif %><% endfor %> <% endfor %>
    correct: true
    why: Each hole has a mirror image across each crease, so the pattern is symmetric about both.
  repeated:
    figure:
      file: sheet-folded-and-punched-repeated.svg
      alt: >-
        The open sheet, with holes at
        <% for x, y in [(x1, y1), (x2, y2)] %><% if loop.last %>and at<% endif %>
        <% for across, up in [(x, y), (x - 5, y), (x - 5, y - 5), (x, y - 5)] %>
        (<< across >>, << up >>)<% if not loop.last %>,<% endif %><% endfor %> <% endfor %>
    why: The same pattern has been slid into each quarter. Unfolding reflects a pattern; it does not slide it.
  slid-down:
    figure:
      file: sheet-folded-and-punched-slid-down.svg
      alt: >-
        The open sheet, with holes at
        <% for x, y in [(x1, y1), (x2, y2)] %><% if loop.last %>and at<% endif %>
        <% for across, up in [(x, y), (-x, y), (-x, y - 5), (x, y - 5)] %>
        (<< across >>, << up >>)<% if not loop.last %>,<% endif %><% endfor %> <% endfor %>
    why: The lower half is a copy of the upper half, but it must be its mirror image in the horizontal crease.
  slid-across:
    figure:
      file: sheet-folded-and-punched-slid-across.svg
      alt: >-
        The open sheet, with holes at
        <% for x, y in [(x1, y1), (x2, y2)] %><% if loop.last %>and at<% endif %>
        <% for across, up in [(x, y), (x - 5, y), (x - 5, -y), (x, -y)] %>
        (<< across >>, << up >>)<% if not loop.last %>,<% endif %><% endfor %> <% endfor %>
    why: The left half is a copy of the right half, but it must be its mirror image in the vertical crease.
  inside-out:
    figure:
      file: sheet-folded-and-punched-inside-out.svg
      alt: >-
        The open sheet, with holes at
        <% for x, y in [(x1, y1), (x2, y2)] %><% if loop.last %>and at<% endif %>
        <% for across, up in [(5 - x, 5 - y), (x - 5, 5 - y), (x - 5, y - 5), (5 - x, y - 5)] %>
        (<< across >>, << up >>)<% if not loop.last %>,<% endif %><% endfor %> <% endfor %>
    why: The holes have been measured from the open edges instead of the creases. Those in the upper right quarter must stay where they were punched.
