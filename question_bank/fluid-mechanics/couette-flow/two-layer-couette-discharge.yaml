title: Two liquids sheared between plates
topic: couette-flow
difficulty: hard
marks: 2
given:
  U: 0.5 to 2 step 0.1 m/s
  t1: 3 to 8 step 1 mm
  t2: 3 to 8 step 1 mm
  mu1: 0.5 to 1.2 step 0.1 Pa s
  mu2: 0.1 to 0.3 step 0.05 Pa s
let:
  tau:
    is: U / (t1 / mu1 + t2 / mu2)
    why: Without a pressure gradient one stress acts through both layers, and their gains in velocity add up to $U$
  u_i:
    is: tau * t1 / mu1
    why: Velocity of the interface
  q:
    is: u_i * t1 / 2 + (u_i + U) * t2 / 2
    why: The profile is linear in each layer, so each moves at the mean of its two edge velocities
require:
  - mu1 > 2.2 * mu2
text: |
  Two immiscible liquids lie between wide horizontal plates. The lower layer is << t1 >> thick and has a
  viscosity of << mu1 >>. The upper layer is << t2 >> thick and has a viscosity of << mu2 >>. The lower
  plate is fixed and the upper moves at << U >>. The flow is steady and laminar, the interface stays
  flat, and there is no pressure gradient along the plates.
figure:
  file: two-layer-couette-discharge.svg
  alt: >-
    A layer << t1 >> thick, of viscosity << mu1 >>, rests on a fixed plate. Above it is a layer << t2 >> thick,
    of viscosity << mu2 >>, under a plate that moves at << U >>.
ask: the total discharge of the two liquids per unit width
answer: q in m^2/s
decimals: 5
mistakes:
  one-straight-profile:
    u_i: U * t1 / (t1 + t2)
    say: The stress is the same in both layers, not the velocity gradient. The profile has a kink at the interface.
  viscosities-swapped:
    u_i: U * (t1 / mu2) / (t1 / mu2 + t2 / mu1)
    say: Under the same stress, the more viscous layer has the smaller velocity gradient.
  upper-layer-from-rest:
    q: u_i * t1 / 2 + (U - u_i) * t2 / 2
    say: The upper layer rides on the interface. Its mean velocity is $(u_i + U)/2$.
examples:
  four-and-six-mm:
    given: {U: 1.2 m/s, t1: 4 mm, t2: 6 mm, mu1: 0.6 Pa s, mu2: 0.15 Pa s}
    expect: {q: 0.00445714 m^2/s}
