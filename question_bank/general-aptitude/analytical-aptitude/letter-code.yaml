title: A letter code
topic: analytical-aptitude
difficulty: easy
marks: 1
pick:
  - sample: PLANT
    coded: RKCMV
    word: STEEL
    up: 2
    down: 1
    right: USGDN
    forward: UVGGN
    swapped: RVDGK
    slip: USGFN
    undone: QUCFJ
  - sample: BRICK
    coded: CPJAL
    word: STONE
    up: 1
    down: 2
    right: TRPLF
    forward: TUPOF
    swapped: QUMOC
    slip: TRPPF
    undone: RVNPD
  - sample: CHAIR
    coded: FGDHU
    word: FLOOR
    up: 3
    down: 1
    right: IKRNU
    forward: IORRU
    swapped: EONRQ
    slip: IKRPU
    undone: CMLPO
  - sample: LIGHT
    coded: NFIEV
    word: PRISM
    up: 2
    down: 3
    right: ROKPO
    forward: RTKUO
    swapped: MTFUJ
    slip: ROKVO
    undone: NUGVK
  - sample: MEDIC
    coded: PDGHF
    word: FORGE
    up: 3
    down: 1
    right: INUFH
    forward: IRUJH
    swapped: ERQJD
    slip: INUHH
    undone: CPOHB
  - sample: RIVER
    coded: SFWBS
    word: SHORE
    up: 1
    down: 3
    right: TEPOF
    forward: TIPSF
    swapped: PILSB
    slip: TEPUF
    undone: RKNUD
  - sample: CLOUD
    coded: DHPQE
    word: STORM
    up: 1
    down: 4
    right: TPPNN
    forward: TUPSN
    swapped: OUKSI
    slip: TPPVN
    undone: RXNVL
  - sample: DRILL
    coded: GPLJO
    word: HINGE
    up: 3
    down: 2
    right: KGQEH
    forward: KLQJH
    swapped: FLLJC
    slip: KGQIH
    undone: EKKIB
text: In a certain code, << sample >> is written as << coded >>. How is << word >> written in the same code?
solution: |
  Compare << sample >> with << coded >> letter by letter. The first, third and fifth letters move forward in
  the alphabet by << up >>, and the second and fourth move back by << down >>.
options:
  alternating:
    text: << right >>
    correct: true
    why: The letters of << word >> move forward by << up >> and back by << down >> in turn, as those of << sample >> do.
  all-forward:
    text: << forward >>
    why: Every letter has been moved forward by << up >>, but the second and fourth must move back by << down >>.
  shifts-swapped:
    text: << swapped >>
    why: The two moves have been interchanged. The first letter must move forward by << up >>.
  fourth-forward:
    text: << slip >>
    why: The fourth letter has been moved forward. Like the second, it must move back by << down >>.
  decoded:
    text: << undone >>
    why: Every letter has been moved the wrong way, which undoes the code instead of applying it.
