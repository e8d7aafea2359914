title: The nature of eddy viscosity
topic: reynolds-stress
difficulty: easy
marks: 1
apart_from: [eddy-viscosity-from-total-stress]
text: |
  The shear stress in a turbulent flow is written as $\tau = (\mu + \eta)\,d\bar{u}/dy$, where $\mu$ is the dynamic
  viscosity. The eddy viscosity $\eta$ is
options:
  apparent:
    text: an apparent viscosity produced by turbulent mixing
    correct: true
    why: It stands for the momentum carried by eddies, so it changes from point to point and from flow to flow.
  property:
    text: a property of the fluid, fixed by its temperature and pressure
    why: That describes $\mu$. The eddy viscosity depends on the flow, and is zero in laminar flow of the same fluid.
  kinematic:
    text: the dynamic viscosity divided by the density of the fluid
    why: That ratio is the kinematic viscosity, a property of the fluid.
  wall:
    text: an added viscosity that is greatest at a smooth wall
    why: The fluctuations die out at a smooth wall, so the eddy viscosity falls to zero there.
  small:
    text: a correction that is everywhere much smaller than $\mu$
    why: Away from the wall the eddy viscosity is many times larger than $\mu$.
