"""What the simulated sheets are put through. Fixed before the reader was written: do not fit them to it.

A pair is a uniform range and a dict holds weights. Lengths are millimetres on the page, and darkness runs
from 0 (paper) to 1 (black).
"""

# The reader may be tuned on the first, and is measured on the second.
TUNING_SEEDS = range(100_000)
MEASURING_SEEDS = range(1_000_000, 2_000_000)

# A student keeps to one instrument and, for most marks, to one style.
INSTRUMENTS = {"pen": 0.55, "pencil": 0.45}
DARKNESS = {"pen": (0.70, 0.95), "pencil": (0.50, 0.75)}
GRAIN = {"pen": 0.04, "pencil": 0.15}
STROKE_WIDTH = {"pen": (0.35, 0.6), "pencil": (0.4, 0.7)}
PRESSURE = (0.9, 1.05)
STYLES = {"filled": 0.4, "scribbled": 0.2, "partial": 0.13, "off-centre": 0.14, "tick": 0.13}
KEEPS_TO_STYLE = 0.8
FILL_RADIUS = (1.35, 1.9)
WOBBLE = (0.0, 0.25)
OFF_CENTRE = (0.3, 0.75)
PARTIAL_SHARE = (0.45, 0.8)
TICK_REACH = (1.7, 2.8)
LEFT_BLANK = 0.12
WRITES_IN_BOXES = 0.8

# Answers that must be flagged.
DOUBTFUL = 0.03
DOUBTS = {"faint": 0.25, "erased": 0.25, "crossed-out": 0.3, "doubled": 0.2}
FAINT_DARKNESS = (0.18, 0.30)
ERASED_DARKNESS = (0.14, 0.28)
CROSS_REACH = (2.7, 3.6)
# After erasing or crossing out, as against leaving it at that.
MARKS_ANOTHER = 0.6

SOURCES = {"feeder": 0.4, "photocopy": 0.2, "phone": 0.4}
DPI = (150, 175, 200, 240, 300)
QUARTER_TURNS = (0, 1, 2, 3)
SHRUNK = 0.4
SHRINK = (0.88, 0.97)
# The other side of the sheet, as a share of its darkness.
SHOW_THROUGH = (0.0, 0.05)
ROTATION_DEGREES = {"feeder": 3.0, "photocopy": 3.0, "phone": 15.0}
# How far each corner of the paper moves, as a share of the paper's width.
PERSPECTIVE = {"feeder": 0.003, "photocopy": 0.005, "phone": 0.06}
# Curl, lens distortion and uneven feed, which no flat transform undoes.
WARP = {"feeder": (0.0, 0.3), "photocopy": (0.0, 0.4), "phone": (0.0, 0.8)}
PAPER_LEVEL = {"feeder": (225, 262), "photocopy": (225, 262), "phone": (165, 245)}
BLACK_LEVEL = (5, 40)
TABLE_LEVEL = (20, 200)
# Of a phone's pictures: light lost across the page, and under the edge of a shadow.
LIGHT_FALL = (0.0, 0.3)
SHADOWED = 0.6
SHADOW_DEPTH = (0.15, 0.5)
SHADOW_EDGE = (3.0, 25.0)
# Standard deviations.
BLUR = {"feeder": (0.03, 0.12), "photocopy": (0.06, 0.15), "phone": (0.06, 0.2)}
NOISE_LEVELS = {"feeder": (1.0, 4.0), "photocopy": (3.0, 8.0), "phone": (2.0, 7.0)}
GAMMA = {"feeder": (0.9, 1.2), "photocopy": (0.9, 1.5), "phone": (0.85, 1.15)}
SPECKS = {"feeder": (0, 30), "photocopy": (200, 1500), "phone": (0, 10)}
SPECK_RADIUS = (0.04, 0.16)
STREAKS = {"feeder": (0, 1), "photocopy": (0, 3), "phone": (0, 0)}
STREAK_DARKNESS = (0.05, 0.25)
STREAK_WIDTH = (0.1, 0.3)
JPEG_QUALITY = (40, 92)
