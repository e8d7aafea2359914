title: Turbulent stress from velocity samples
topic: reynolds-stress
difficulty: medium
marks: 2
given:
  u1: 2.2 to 2.5 step 0.05 m/s
  u2: 1.6 to 1.9 step 0.05 m/s
  u3: 2.05 to 2.3 step 0.05 m/s
  u4: 1.75 to 2.0 step 0.05 m/s
  v1: -0.12 to -0.04 step 0.02 m/s
  v2: 0.1 to 0.2 step 0.02 m/s
  v3: -0.06 to 0.06 step 0.02 m/s
  v4: 0.02 to 0.12 step 0.02 m/s
  rho: 1000 kg/m^3
let:
  u_bar:
    is: (u1 + u2 + u3 + u4) / 4
    why: Mean of $u$
  v_bar:
    is: (v1 + v2 + v3 + v4) / 4
    why: Mean of $v$
  uv:
    is: 1 / 4 * (u1*v1 + u2*v2 + u3*v3 + u4*v4)
    symbol: \overline{uv}
    in: m^2/s^2
    why: Mean of the product
  covariance:
    is: uv - u_bar * v_bar
    symbol: \overline{u'v'}
    in: m^2/s^2
    why: Mean product of the fluctuations
  tau_t:
    is: -rho * covariance
    why: Reynolds shear stress
require:
  - v_bar > 0.004 [m/s]
text: |
  A probe in a turbulent water jet (density << rho >>) records the instantaneous velocity components $u$ along $x$ and
  $v$ along $y$. Take plain averages of these four samples as the time averages, and give the stress the same sign convention
  as the viscous stress $\mu\,du/dy$.

  | Sample | 1 | 2 | 3 | 4 |
  |---|---|---|---|---|
  | $u$ (m/s) | << u1.number >> | << u2.number >> | << u3.number >> | << u4.number >> |
  | $v$ (m/s) | << v1.number >> | << v2.number >> | << v3.number >> | << v4.number >> |
ask: the Reynolds shear stress $\tau_{xy}$, with its sign,
answer: tau_t in Pa
decimals: 2
mistakes:
  sign-dropped:
    tau_t: rho * covariance
    say: The Reynolds stress is $-\rho\,\overline{u'v'}$. Fluctuations of opposite sign make it positive.
  means-not-removed:
    covariance: uv
    say: The stress comes from the fluctuations. Subtract the mean from each component first.
  product-of-means:
    covariance: 0
    say: Each fluctuation averages to zero, but their product does not. Multiply first, then average.
  sum-for-mean:
    covariance: 4 * (uv - u_bar * v_bar)
    say: That is the sum of the four products. Divide by the number of samples.
examples:
  by-covariance:
    given:
      u1: 2.4 m/s
      u2: 1.7 m/s
      u3: 2.15 m/s
      u4: 1.9 m/s
      v1: -0.08 m/s
      v2: 0.16 m/s
      v3: 0.02 m/s
      v4: 0.06 m/s
    expect:
      tau_t: 22.2500 Pa
