import base64
import struct
import zlib
from xml.etree.ElementTree import fromstring

import pytest

from gatesmith.errors import GatesmithError
from gatesmith.markup.svg import embed_image, sanitise_svg, svg_data_uri

START = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 40 20">'
# Sixteen pixels by eight: black on the left, white on the right.
JPEG = base64.b64decode(
    "/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgGBgcGBQgHBwcJCQgKDBQNDAsLDBkSEw8UHRofHh0aHBwgJC4nICIsIxwcKDcpLDAx"
    "NDQ0Hyc5PTgyPC4zNDL/wAALCAAIABABAREA/8QAFAABAAAAAAAAAAAAAAAAAAAACP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAI"
    "AQEAAD8AP5/v/9k="
)


def cleaned(body):
    source = START.replace(">", ' xmlns:xlink="http://www.w3.org/1999/xlink" onload="a()">') + body + "</svg>"
    return sanitise_svg(source).removeprefix(START).removesuffix("</svg>")


def png(width=3, height=2, pixels=None):
    def chunk(name, data):
        return struct.pack(">I", len(data)) + name + data + struct.pack(">I", zlib.crc32(name + data))

    header = chunk(b"IHDR", struct.pack(">IIBBBBB", width, height, 8, 0, 0, 0, 0))
    rows = zlib.compress(bytes((width + 1) * height) if pixels is None else pixels)
    return b"\x89PNG\r\n\x1a\n" + header + chunk(b"IDAT", rows) + chunk(b"IEND", b"")


@pytest.mark.parametrize(
    "body",
    [
        '<g onclick="a()" class="page" />',
        "<g><script>a()</script></g>",
        '<g><s:script xmlns:s="http://www.w3.org/2000/svg">a()</s:script></g>',
        '<g><set attributeName="href" to="javascript:a()" /></g>',
        '<g><foreignObject><img xmlns="http://www.w3.org/1999/xhtml" src="a.png" /></foreignObject></g>',
        '<a xlink:href="javascript:a()" />',
        '<g fill="url(other.svg#a)" filter="URL( \'a\' )" mask="image-set(\'a.png\' 1x)" xml:base="a/" />',
        r'<g style="fill: u\72l(a); position: fixed; stroke: ur/**/l(a); cursor: url(a)" />',
        "<style>@import 'a.css'; body { display: none } @font-face { src: url(a) }</style><g />",
        "<?xml-stylesheet href='a.css'?><!-- note --><g />",
        '<g><feImage href="a.png" /></g>',
    ],
)
def test_only_drawing_survives(body):
    assert cleaned(body) == "<g />"


@pytest.mark.parametrize(
    ("body", "kept"),
    [
        ("<text>a &lt; b<script>c</script> &deg;<a>d</a></text>", "<text>a &lt; b °<tspan>d</tspan></text>"),
        ("<title>a<g>b</g></title>", "<title>a</title>"),
        ('<use xlink:href="#a" fill="url(#b)" />', '<use fill="url(#b)" href="#a" />'),
        (
            "<style>#a{fill:red} .b{fill:blue;stroke:blue;color:blue!important} g{opacity:.5}</style>"
            '<g id="a" class="b c" fill="green" style="stroke: black; color: black" />',
            '<g id="a" fill="red" opacity=".5" stroke="black" color="blue" />',
        ),
        (
            "<style>svg > path, g.a rect {fill: red} @media print { g {fill: blue} }</style>"
            '<path /><rect /><g class="a"><path /><g><rect /></g></g>',
            '<path fill="red" /><rect /><g><path /><g><rect fill="red" /></g></g>',
        ),
        (  # as matplotlib writes text
            "<text style=\"font: italic 700 10px 'DejaVu Sans', sans-serif; white-space: pre\" />",
            '<text font-size="10px" font-family="\'DejaVu Sans\', sans-serif" font-style="italic"'
            ' font-weight="700" xml:space="preserve" />',
        ),
        (  # as Inkscape writes a layer
            '<g xmlns:i="http://www.inkscape.org/namespaces/inkscape" i:label="Layer"'
            ' style="fill:none;marker-end:url(#Arrow1);-inkscape-stroke:none"><i:grid /></g>',
            '<g fill="none" marker-end="url(#Arrow1)" />',
        ),
        (  # as draw.io writes a label, and its closing notice
            '<switch><foreignObject>Pump</foreignObject><text fill="light-dark(#000, #fff)"'
            ' style="stroke: light-dark(rgb(1, 2, 3), var(--dark, #111))">Pump</text></switch>'
            '<switch><g requiredFeatures="a" /><a><text>Text is not SVG</text></a></switch>',
            '<g><text fill="#000" stroke="rgb(1, 2, 3)">Pump</text></g><g><g /></g>',
        ),
    ],
)
def test_the_look_is_kept(body, kept):
    assert cleaned(body) == kept
    assert cleaned(kept) == kept


def test_a_saved_file_gets_namespace_viewbox_and_background():
    prologue = '\ufeff\r\n<?xml version="1.0" encoding="ISO-8859-1"?><!DOCTYPE svg PUBLIC "a" "svg11.dtd">'
    root = fromstring(
        sanitise_svg(
            prologue + '<svg width="1in" height="36pt" style="background-color: red"><text>µ</text></svg>'
        )
    )
    assert (root.tag, root.get("viewBox")) == ("{http://www.w3.org/2000/svg}svg", "0 0 96 48")
    assert (root[0].get("fill"), root[0].get("width"), root[1].text) == ("red", "96", "µ")


DOUBLING = "".join(f'<g id="a{n + 1}"><use href="#a{n}" /><use href="#a{n}" /></g>' for n in range(30))
REFUSED = {
    "not valid XML": (f"\n{START}\n<g></svg>", 3),
    "defines entities": (f'<!DOCTYPE svg [<!ENTITY a "b">]>{START}&a;</svg>', 1),
    "unknown entity": (f'<!DOCTYPE svg SYSTEM "svg11.dtd">{START}&typo;</svg>', 1),
    "not SVG": ("<html />", 1),
    "no size": ('<svg width="100%" height="100%" />', None),
    "links to 'photo.png'": (f'{START}\n<image href="photo.png" /></svg>', 2),
    "links to 'other.svg#a'": (f'{START}<use href="other.svg#a" /></svg>', 1),
    "links to 'data:image/svg": (f'{START}<image href="data:image/svg+xml;base64,AAAA" /></svg>', 1),
    "neither a PNG nor a JPEG": (f'{START}<image href="data:image/png;base64,AAAA" /></svg>', 1),
    "text as HTML": (f"{START}<foreignObject>Pump</foreignObject></svg>", 1),
    "flowed text": (f"{START}<flowRoot><flowPara>80 mm</flowPara></flowRoot></svg>", 1),
    "CSS transform": (f'{START}<path style="transform: rotate(180deg)" d="M0 0h9" /></svg>', 1),
    "cut short": (f"{START}<switch><foreignObject>Pump</foreignObject><text>P...</text></switch></svg>", 1),
    "refers to itself": (f'{START}<g id="a"><use href="#a" /></g></svg>', None),
    "repeats its parts": (f"{START}{DOUBLING}</svg>", None),
    "nested more than": (START + "<g>" * 5000, 1),
    "50,000 elements": (START + "<g />" * 50_000, 1),
    "style rules": (f"{START}<style>{'g{fill:red}' * 1000}</style>{'<g />' * 1000}</svg>", None),
    "limit of 3 MB": (" " * 3_000_001, None),
}


@pytest.mark.parametrize("cause", REFUSED)
def test_refusals_name_cause_and_line(cause):
    text, line = REFUSED[cause]
    with pytest.raises(GatesmithError, match=cause) as caught:
        sanitise_svg(text)
    assert caught.value.line == line


@pytest.mark.parametrize(
    ("data", "kind", "box"), [(png(), "png", "0 0 3 2"), (JPEG, "jpeg", "0 0 16 8")], ids=["png", "jpeg"]
)
def test_an_image_becomes_a_clean_svg_of_its_size(data, kind, box):
    svg = embed_image(data)
    root = fromstring(svg)
    assert root.get("viewBox") == box
    assert root[0].get("href") == f"data:image/{kind};base64,{base64.b64encode(data).decode()}"
    assert sanitise_svg(svg) == svg


@pytest.mark.parametrize(
    ("orientation", "black"),
    list(enumerate(["left", "right", "right", "left", "top", "top", "bottom", "bottom"], start=1)),
)
def test_a_photo_prints_upright_and_without_its_exif(typeset, orientation, black):
    exif = b"Exif\0\0MM\0*" + struct.pack(">IHHHIH6x", 8, 1, 0x0112, 3, 1, orientation)
    svg = embed_image(JPEG[:2] + b"\xff\xe1" + struct.pack(">H", len(exif) + 2) + exif + JPEG[2:])
    assert base64.b64encode(JPEG).decode() in svg
    pdf = typeset(
        f"#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(`{svg}`.text), width: 80pt)"
    )
    grey = pdf[0].render().to_numpy()[:, :, 0]
    edges = {"left": grey[:, 2], "right": grey[:, -3], "top": grey[2], "bottom": grey[-3]}
    assert [side for side, pixels in edges.items() if pixels.mean() < 50] == [black]


BAD_IMAGES = {
    "empty": (b"", "neither"),
    "gif": (b"GIF89a", "neither"),
    "flipped bit": (png().replace(b"IDATx", b"IDATy"), "damaged"),
    "too few rows": (png(pixels=bytes(4)), "damaged"),
    "too many pixels": (png(6000, 6000, b""), "million pixels"),
    "too many bytes": (png() + bytes(2_000_000), "limit of 2 MB"),
}


@pytest.mark.parametrize("name", BAD_IMAGES)
def test_bad_images_are_refused(name):
    data, cause = BAD_IMAGES[name]
    with pytest.raises(GatesmithError, match=cause):
        embed_image(data)


def test_an_image_cut_short_anywhere_is_refused():
    for data in (png(), JPEG):
        for length in range(len(data)):
            with pytest.raises(GatesmithError):
                embed_image(data[:length])


def test_data_uri():
    assert svg_data_uri("<svg>µ</svg>") == "data:image/svg+xml;base64,PHN2Zz7CtTwvc3ZnPg=="
