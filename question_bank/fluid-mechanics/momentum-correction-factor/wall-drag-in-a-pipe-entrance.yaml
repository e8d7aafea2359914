title: Wall drag where a laminar profile develops
topic: momentum-correction-factor
difficulty: hard
marks: 2
given:
  D: 40 to 80 step 5 mm
  V: 0.8 to 2.4 step 0.1 m/s
  rho: 840 to 920 step 20 kg/m^3
  drop_in_heads: 5.2 to 6.4 step 0.1
variables:
  s: 1
let:
  dp:
    is: drop_in_heads * rho * V^2 / 2
    print: 3 figures
    in: kPa
  beta:
    is: integral((2 * (1 - s^2))^2 * 2 * s, s, 0, 1)
    why: Momentum correction factor at section 2, where $u/V = 2(1 - s^2)$ with $s = r/R$. At section 1 it is 1
  A:
    is: pi * D^2 / 4
    why: Area of the section
  gain:
    is: (beta - 1) * rho * A * V^2
    why: Gain in momentum flux from 1 to 2
    symbol: \Delta \dot{M}
  F:
    is: dp * A - gain
    why: Momentum equation. The pressure force supplies both this gain and the wall drag
text: |
  Oil of density << rho >> enters a horizontal pipe of diameter << D >> with a uniform velocity of << V >> at
  section 1. By section 2 the flow is laminar and fully developed, and the pressure has fallen by << dp >>.
  The flow is steady, and the pressure is uniform over each section.
figure:
  file: wall-drag-in-a-pipe-entrance.svg
  alt: In a pipe of diameter << D >>, a uniform profile of << V >> at section 1 becomes a parabola at section 2.
ask: the friction force on the wall between the two sections
answer: F in N
decimals: 2
mistakes:
  momentum-unchanged:
    beta: 1
    say: The mean velocity is unchanged, but a parabolic profile carries more momentum than a uniform one.
  energy-factor:
    beta: 2
    say: The factor 2 corrects kinetic energy. For momentum the parabolic profile gives 4/3.
  inflow-omitted:
    gain: beta * rho * A * V^2
    say: The oil brings the momentum flux $\rho A V^2$ in at section 1. Only the gain needs a force.
  gain-added:
    F: dp * A + gain
    say: Part of the pressure force accelerates the core, so less of it is left to balance the wall drag.
examples:
  laminar-pipe-momentum-factor:
    given: {D: 60 mm, V: 1.5 m/s, rho: 880 kg/m^3, dp: 5.6 kPa}
    expect: {beta: 1.33333, F: 13.9675 N}
