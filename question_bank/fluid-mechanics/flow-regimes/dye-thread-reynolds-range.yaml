title: Reynolds' dye experiment
topic: flow-regimes
difficulty: easy
marks: 1
apart_from: [blasius-flow-from-pressure-drop, largest-laminar-discharge]
pick:
  - regime: turbulent
    sight: breaks up at once and colours the whole cross-section, at all times
  - regime: laminar
    sight: stays straight and sharp along the whole tube, even after the inlet is disturbed
text: |
  A thread of dye is fed into water flowing through a glass tube under ordinary laboratory
  conditions. The thread << sight >>. The range of Reynolds number, based on the diameter, in which
  pipe flow is normally taken to behave in this way is
options:
  own-range:
    text: <% if regime == "turbulent" %>above 4000<% else %>below 2000<% endif %>
    correct: true
    why: Pipe flow is taken as laminar below about 2000, transitional from 2000 to 4000, and turbulent above 4000.
  opposite-range:
    text: <% if regime == "turbulent" %>below 2000<% else %>above 4000<% endif %>
    why: Below 2000 viscosity damps disturbances and the flow is laminar. Above 4000 they grow and it is turbulent.
  transitional:
    text: between 2000 and 4000
    why: From 2000 to 4000 the flow is transitional. The thread wavers, and breaks up only in bursts.
  above-100:
    text: above 100
    why: Nothing changes at a Reynolds number of 100. The range above it holds both laminar and turbulent flows.
  flat-plate:
    text: below $5 \times 10^5$
    why: The limit $5 \times 10^5$ belongs to the boundary layer on a flat plate. In a pipe this range holds both regimes.
