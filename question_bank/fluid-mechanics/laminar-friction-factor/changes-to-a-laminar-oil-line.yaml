title: Changes to a laminar oil line
topic: laminar-friction-factor
difficulty: medium
marks: 2
kind: msq
pick:
  - {change: the discharge is doubled, Re_factor: {formula: 2}, loss_factor: {formula: 2}}
  - {change: the discharge is halved, Re_factor: {formula: 0.5}, loss_factor: {formula: 0.5}}
  - {change: the oil is warmed until its viscosity is halved, Re_factor: {formula: 2}, loss_factor: {formula: 0.5}}
  - {change: the oil is cooled until its viscosity is doubled, Re_factor: {formula: 0.5}, loss_factor: {formula: 2}}
given:
  Re: 300 to 900 step 100
text: |
  Oil flows through a long horizontal pipe at a Reynolds number of << Re >>. Then << change >>. Of
  discharge, viscosity, density and diameter, nothing else changes. Which of the following statements
  is/are true?
options:
  factor-halves:
    text: The friction factor is halved
    correct: Re_factor == 2
    why: The Reynolds number is multiplied by << Re_factor >>, and $f = 64/\mathrm{Re}$ is divided by the same number.
  factor-doubles:
    text: The friction factor is doubled
    correct: Re_factor == 0.5
    why: The factor $f = 64/\mathrm{Re}$ doubles only if the Reynolds number halves. Here it is multiplied by << Re_factor >>.
  loss-doubles:
    text: The pressure drop is doubled
    correct: loss_factor == 2
    why: The laminar pressure drop is proportional to $\mu Q$, which is multiplied by << loss_factor >>.
  stress-halves:
    text: The wall shear stress is halved
    correct: loss_factor == 0.5
    why: The wall stress $8 \mu V/D$ is multiplied by << loss_factor >>.
  stays-laminar:
    text: The velocity profile remains parabolic
    correct: true
    why: The new Reynolds number is still below 2000, so the flow stays laminar.
  roughness:
    text: The new friction factor depends on the roughness of the wall
    why: The flow stays laminar, and the laminar factor depends on the Reynolds number alone.
