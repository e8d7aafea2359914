title: A flat channel surveyed with one probe
topic: parallel-plates
difficulty: medium
given:
  t: 12 to 30 step 2 mm
  y: 3 to 9 step 1 mm
  u: 0.3 to 1.2 step 0.05 m/s
  mu: 0.2 to 0.9 step 0.05 Pa s
let:
  G:
    is: 2 * mu * u / (y * (t - y))
    why: The profile $u = G\,y (t - y)/(2\mu)$, solved for $G = -dp/dx$
  q:
    is: G * t^3 / (12 * mu)
    why: Discharge per unit width
require:
  - 0.22 < y / t < 0.36
text: |
  Oil of viscosity << mu >> is in fully developed laminar flow between two wide, fixed, horizontal plates.
  The gap between the plates is << t >>. At << y >> above the lower plate the velocity is << u >>.
figure:
  file: channel-flow-from-one-reading.svg
  alt: A parabolic profile between fixed plates << t >> apart. At << y >> above the lower plate the velocity is << u >>.
follow: carry
parts:
  gradient:
    ask: the magnitude of the pressure gradient
    answer: G in kPa/m
    decimals: 2
    marks: 1
  discharge:
    ask: the discharge per metre of width
    answer: q in m^2/s
    decimals: 5
    marks: 1
mistakes:
  reading-as-peak:
    G: 8 * mu * u / t^2
    say: The probe is not at mid-gap, so its reading is less than the greatest velocity.
  measured-from-mid-gap:
    G: 2 * mu * u / (t^2 / 4 - y^2)
    say: The form with $t^2/4 - y^2$ measures $y$ from mid-gap. Here it is measured from a plate.
  peak-as-mean:
    q: G * t^3 / (8 * mu)
    say: That is the greatest velocity times the gap. The mean is two thirds of the greatest.
  pipe-ratio:
    q: G * t^3 / (16 * mu)
    say: The mean is half the peak in a pipe. Between plates it is two thirds.
examples:
  probe-at-5-mm:
    given: {t: 20 mm, y: 5 mm, u: 0.8 m/s, mu: 0.5 Pa s}
    expect: {G: 10.6667 kPa/m, q: 0.0142222 m^2/s}
