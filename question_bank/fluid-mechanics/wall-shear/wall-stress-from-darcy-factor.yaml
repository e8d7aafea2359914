title: Wall stress in a water main
topic: wall-shear
difficulty: easy
marks: 1
given:
  V: 1 to 3.2 step 0.1 m/s
  D: 150 to 500 step 50 mm
  f: 0.015 to 0.032 step 0.001
  rho: 1000 kg/m^3
let:
  G:
    is: f * rho * V^2 / (2 * D)
    why: Fall in pressure per unit length, from the Darcy-Weisbach equation
    in: Pa/m
  tau0:
    is: G * D / 4
    why: The pressure force balances the wall shear. The diameter cancels, leaving $\tau_0 = f \rho V^2/8$
  c_darcy: tau0 / (f * rho * V^2)
  c_fanning: tau0 / ((f / 4) * rho * V^2)
text: |
  Water (density << rho >>) flows at a mean velocity of << V >> through a horizontal main of diameter
  << D >>. The flow is fully developed, and the Darcy friction factor is << f >>.
ask: the shear stress at the wall
answer: tau0 in Pa
decimals: 2
mistakes:
  darcy-as-fanning:
    tau0: f * rho * V^2 / 2
    say: The form $C_f \rho V^2/2$ takes the Fanning coefficient, which is a quarter of the Darcy factor.
  diameter-for-radius:
    tau0: G * D / 2
    say: The force balance gives $\tau_0 = G R/2$, which is $G D/4$.
  quartered-twice:
    tau0: (f / 4) * rho * V^2 / 8
    say: The form $f \rho V^2/8$ takes the Darcy factor as it stands.
examples:
  wall-shear-from-friction-factor:
    given: {V: 2.2 m/s, D: 300 mm, f: 0.021}
    expect: {c_darcy: 0.125000, c_fanning: 0.500000, tau0: 12.7050 Pa}
