title: Pairs of words
topic: verbal-aptitude
difficulty: easy
marks: 1
pick:
  - pair: "Drizzle : Downpour"
    relation: the second is a far more intense form of the first
    match: "Breeze : Gale"
    reversed: "Blaze : Flicker"
    other1: "Cloud : Sky"
    link1: a cloud is found in the sky
    other2: "Umbrella : Rain"
    link2: an umbrella protects against rain
    other3: "Summer : Winter"
    link3: summer and winter are opposite seasons
  - pair: "Chisel : Sculptor"
    relation: the first is a tool that the second works with
    match: "Scalpel : Surgeon"
    reversed: "Farmer : Plough"
    other1: "Statue : Marble"
    link1: a statue is made of marble
    other2: "Poem : Poet"
    link2: a poem is what a poet produces, not a tool
    other3: "Courtroom : Lawyer"
    link3: a courtroom is where a lawyer works
  - pair: "Island : Archipelago"
    relation: many of the first together make up the second
    match: "Ship : Fleet"
    reversed: "Constellation : Star"
    other1: "Ocean : Sea"
    link1: an ocean and a sea are both bodies of salt water
    other2: "Sailor : Compass"
    link2: a sailor uses a compass
    other3: "Bridge : River"
    link3: a bridge crosses a river
  - pair: "Drought : Rain"
    relation: the first is a severe shortage of the second
    match: "Famine : Food"
    reversed: "Sleep : Insomnia"
    other1: "Flood : Water"
    link1: a flood is an excess of water, not a shortage
    other2: "Desert : Sand"
    link2: a desert often has plenty of sand
    other3: "Harvest : Grain"
    link3: a harvest yields grain
  - pair: "Barometer : Pressure"
    relation: the first is an instrument that measures the second
    match: "Ammeter : Current"
    reversed: "Humidity : Hygrometer"
    other1: "Kilogram : Mass"
    link1: the kilogram is a unit of mass, not an instrument
    other2: "Furnace : Heat"
    link2: a furnace produces heat
    other3: "Telescope : Lens"
    link3: a lens is a part of a telescope
  - pair: "Brittle : Shatter"
    relation: a thing that has the first quality does the second easily
    match: "Flammable : Burn"
    reversed: "Stretch : Elastic"
    other1: "Rigid : Bend"
    link1: a rigid thing resists bending
    other2: "Buoyant : Sink"
    link2: a buoyant thing resists sinking
    other3: "Transparent : Glass"
    link3: glass is a transparent material, not an action
  - pair: "Tadpole : Frog"
    relation: the first is the young form that grows into the second
    match: "Calf : Cow"
    reversed: "Butterfly : Caterpillar"
    other1: "Fish : Pond"
    link1: a fish lives in a pond
    other2: "Lion : Lioness"
    link2: a lion and a lioness are the male and female of one species
    other3: "Bee : Honey"
    link3: a bee makes honey
text: |
  Which pair of words is related in the same way, and in the same order, as the pair below?

  **<< pair >>**
solution: In "<< pair >>", << relation >>.
options:
  same-relation:
    text: << match >>
    correct: true
    why: In "<< match >>", as in the given pair, << relation >>.
  reversed-order:
    text: << reversed >>
    why: The pair "<< reversed >>" has the right relation in the reverse order.
  first-other:
    text: << other1 >>
    why: The relation is different, since << link1 >>.
  second-other:
    text: << other2 >>
    why: The relation is different, since << link2 >>.
  third-other:
    text: << other3 >>
    why: The relation is different, since << link3 >>.
