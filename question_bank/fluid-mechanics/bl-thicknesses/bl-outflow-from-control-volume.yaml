title: Flow pushed aside by a boundary layer
topic: bl-thicknesses
difficulty: hard
marks: 2
given:
  U: 2 to 7 step 0.5 m/s
  delta: 5 to 10 step 0.5 mm
  b: 0.5 to 2 step 0.25 m
  rho: 1.2 kg/m^3
variables:
  eta: 1
symbols:
  s: (u/U)
let:
  s:
    is: 2*eta - eta^2
    why: With $\eta = y/\delta$, the stress $\mu\,du/dy$ is proportional to $1 - \eta$. Integrate, with $u = 0$ at the plate and $u = U$ at $\eta = 1$
  m_in:
    is: rho * U * delta * b
    symbol: \dot{m}_{PQ}
    why: Uniform inflow through PQ
  m_out:
    is: m_in * integral(s, eta, 0, 1)
    symbol: \dot{m}_{RS}
    why: Outflow through RS
  m_top:
    is: m_in - m_out
    symbol: \dot{m}_{QR}
    why: The rest leaves through the top. It equals $\rho U b\,\delta^*$
require:
  - U * delta < 0.052 [m^2/s]
text: |
  Air of density << rho >> approaches a flat plate, << b >> wide, at a uniform speed of << U >>. The rectangular control
  volume PQRS starts at the leading edge, spans the width of the plate, and is as tall as the laminar boundary layer at RS,
  << delta >>. Across RS the **shear stress** falls linearly from its value at the plate to zero at R, where the
  velocity equals that of the free stream.
figure:
  file: bl-outflow-from-control-volume.svg
  alt: A rectangle PQRS stands on a flat plate, with P at the leading edge, Q above it, R at the top downstream corner and S on the plate. A stream of << U >> enters through PQ. The edge of the boundary layer rises from P to R, and RS is << delta >> tall.
ask: the mass flow rate through the face QR
answer: m_top in g/s
decimals: 2
mistakes:
  linear-velocity:
    s: eta
    say: It is the shear stress that is linear. Its integral, the velocity, is parabolic.
  downstream-face:
    m_top: m_out
    say: That is the flow through RS. The flow through QR is the inflow less this.
  momentum-thickness:
    m_top: m_in * integral(s * (1 - s), eta, 0, 1)
    say: The missing mass flow goes with the displacement thickness, not the momentum thickness.
examples:
  stress-integrated-twice:
    given:
      U: 4 m/s
      delta: 8 mm
      b: 1.5 m
    expect:
      m_top: 19.2000 g/s
