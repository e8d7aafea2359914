entry-exit-loss:
  title: Entry and exit losses
  parent: minor-losses
  formulas: |
    $V$ is the mean velocity in the pipe.

    - Square-edged entry: $0.5\,V^2/2g$; a bell-mouth loses far less
    - Submerged exit: $V^2/2g$
    - A free jet carries the same $V^2/2g$ away. Count it once, as a loss or as the outlet's velocity head.
