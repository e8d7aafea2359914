title: The Navier-Stokes equations
topic: equations-of-motion
difficulty: medium
marks: 2
kind: msq
text: |
  Which of the following statements about the Navier-Stokes equations for an incompressible fluid
  of constant viscosity is/are true?
options:
  momentum:
    text: They express the balance of linear momentum
    correct: true
    why: The Navier-Stokes equations are Newton's second law, written for a unit volume of fluid.
  euler-limit:
    text: They reduce to Euler's equations when the viscosity is set to zero
    correct: true
    why: Dropping the term $\mu \nabla^2 \vec{V}$ leaves inertia, pressure and gravity, which is Euler's equation.
  newtonian:
    text: They take viscous stress to be proportional to the rate of strain
    correct: true
    why: The viscous term comes from Newton's law of viscosity, so the equations hold for Newtonian fluids.
  convective:
    text: Their convective acceleration is zero in fully developed laminar flow along a straight pipe
    correct: true
    why: In fully developed pipe flow the only velocity is axial and it does not change along the axis, so no particle accelerates.
  mass:
    text: They are another form of the continuity equation
    why: Continuity is the balance of mass. It is a separate equation, solved together with the momentum equations.
  steady:
    text: Their acceleration terms are zero in every steady flow
    why: Steadiness removes the local acceleration. Convective acceleration remains, as in a nozzle.
  irrotational:
    text: They assume that the flow is irrotational
    why: No such assumption is made. Laminar pipe flow is rotational, and is an exact solution.
  linear:
    text: They are linear in the velocity
    why: The convective acceleration holds products of the velocity and its gradients, so the equations are nonlinear.
