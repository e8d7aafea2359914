title: Changes to a laminar oil line
topic: laminar-friction-factor
difficulty: medium
marks: 2
kind: msq
given:
  Re: 200 to 450 step 50
  a: one of 2, 0.5
  b: one of 2, 0.5
symbols:
  f_ratio: \frac{f_2}{f_1}
  drop_ratio: \frac{\Delta p_2}{\Delta p_1}
let:
  Re2:
    is: Re * a / b
    why: The discharge is multiplied by $a$ and the viscosity by $b$. The new Reynolds number is still below 2000
  f_ratio:
    is: Re / Re2
    why: The laminar friction factor varies inversely with the Reynolds number
  drop_ratio:
    is: a * b
    why: The laminar pressure drop is proportional to $\mu Q$
text: |
  Oil flows through a long horizontal pipe at a Reynolds number of << Re >>. The discharge is then
  << "doubled" if a > 1 else "halved" >>, and a change of temperature << "doubles" if b > 1 else "halves" >> the viscosity.
  The density stays the same.
  Which of the following statements about the new, fully developed flow is/are true?
options:
  factor-unchanged:
    text: The friction factor is unchanged
    correct: a == b
    why: The factor $64/\mathrm{Re}$ varies as $\mu/Q$, so it is multiplied by << f_ratio >>.
  factor-falls:
    text: The friction factor is lower than before
    correct: a > b
    why: The factor $64/\mathrm{Re}$ falls only if the Reynolds number rises. Here it goes from << Re >> to << Re2 >>.
  drop-unchanged:
    text: The pressure drop is unchanged
    correct: drop_ratio == 1
    why: The laminar pressure drop varies as $\mu Q$, so it is multiplied by << drop_ratio >>.
  stress-rises:
    text: The wall shear stress is higher than before
    correct: drop_ratio > 1
    why: The wall stress $8 \mu V/D$ is multiplied by << drop_ratio >>.
  stays-laminar:
    text: The velocity profile is still parabolic
    correct: true
    why: The new Reynolds number, << Re2 >>, is below 2000, so the flow stays laminar.
  roughness:
    text: The friction factor depends on the roughness of the wall
    why: The flow stays laminar, and the laminar factor depends on the Reynolds number alone.
examples:
  twice-the-flow-of-warmer-oil:
    given: {Re: 400, a: 2, b: 0.5}
    expect:
      f_ratio: 0.250000
      drop_ratio: 1.00000
