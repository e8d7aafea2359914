"""The elements and attributes that a figure may hold: those that draw, and none that act or fetch."""


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


TEXT_ELEMENTS = _names("text tspan textPath title desc")

ELEMENTS = TEXT_ELEMENTS | _names("""
    svg g defs symbol use image path rect circle ellipse line polyline polygon
    marker clipPath mask pattern linearGradient radialGradient stop
    filter feBlend feColorMatrix feComponentTransfer feComposite feDropShadow feFlood
    feFuncA feFuncB feFuncG feFuncR feGaussianBlur feMerge feMergeNode feMorphology feOffset
""")

# These can be set from CSS too.
PROPERTIES = _names("""
    alignment-baseline baseline-shift clip-path clip-rule color color-interpolation-filters direction
    display dominant-baseline fill fill-opacity fill-rule filter flood-color flood-opacity font-family
    font-size font-stretch font-style font-variant font-weight image-rendering letter-spacing marker-end
    marker-mid marker-start mask opacity overflow paint-order shape-rendering stop-color stop-opacity
    stroke stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit
    stroke-opacity stroke-width text-anchor text-decoration text-rendering vector-effect visibility
    word-spacing writing-mode
""")

# Words for screen readers, which nothing interprets.
LABELS = _names("aria-label")

ATTRIBUTES = (
    PROPERTIES
    | LABELS
    | _names("""
    id role aria-hidden aria-labelledby xml:space transform transform-origin viewBox preserveAspectRatio
    x y width height x1 y1 x2 y2 cx cy r rx ry fx fy fr d points pathLength
    dx dy rotate textLength lengthAdjust startOffset
    markerWidth markerHeight markerUnits refX refY orient clipPathUnits maskUnits maskContentUnits
    patternUnits patternContentUnits patternTransform gradientUnits gradientTransform spreadMethod offset
    filterUnits primitiveUnits in in2 result mode type values operator k1 k2 k3 k4 stdDeviation radius
    tableValues slope intercept amplitude exponent
""")
)

# These may point at another element of the same figure.
REFERRING_ELEMENTS = _names("use textPath pattern linearGradient radialGradient")

FUNCTIONS = _names("rgb rgba hsl hsla matrix translate scale rotate skewx skewy drop-shadow blur")
