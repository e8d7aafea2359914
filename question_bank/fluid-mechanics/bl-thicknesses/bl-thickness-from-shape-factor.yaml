title: Fitting a power law to a turbulent layer
topic: bl-thicknesses
difficulty: medium
marks: 2
given:
  delta_star: 2 to 8 step 0.2 mm
  theta: 1.5 to 6.5 step 0.1 mm
let:
  H:
    is: delta_star / theta
    why: Shape factor
  n:
    is: 2 / (H - 1)
    why: For this profile $\delta^* = \delta/(n + 1)$ and $\theta = n\delta/[(n + 1)(n + 2)]$, so $H = 1 + 2/n$
  delta:
    is: (n + 1) * delta_star
    why: From the expression for the displacement thickness
require:
  - 1.22 < H < 1.42
text: |
  A traverse of a turbulent boundary layer gives a displacement thickness of << delta_star >> and a momentum thickness of
  << theta >>. The profile $u/U = (y/\delta)^{1/n}$ is to reproduce both values; $n$ need not be an integer.
ask: the thickness $\delta$ of the fitted profile
answer: delta in mm
decimals: 1
mistakes:
  seventh-power-assumed:
    n: 7
    say: The exponent is not always 1/7. The measured shape factor fixes it.
  one-dropped:
    delta: n * delta_star
    say: Integrating $1 - (y/\delta)^{1/n}$ gives $\delta/(n + 1)$, not $\delta/n$.
  momentum-for-displacement:
    delta: (n + 1) * theta
    say: $\delta/(n + 1)$ is the displacement thickness, not the momentum thickness.
examples:
  fitted-by-quadrature:
    given:
      delta_star: 4 mm
      theta: 3 mm
    expect:
      n: 6.00000
      delta: 28.0000 mm
