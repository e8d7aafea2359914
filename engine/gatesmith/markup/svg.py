"""Figures as SVG that can only draw: nothing in them runs, loads a file or styles the page around them."""

import binascii
import math
import re
from xml.etree.ElementTree import Element, TreeBuilder, tostring
from xml.parsers import expat

from gatesmith.errors import GatesmithError
from gatesmith.markup import css, svg_vocabulary
from gatesmith.markup.raster import read_raster

MAX_SVG_CHARACTERS = 3_000_000
MAX_DEPTH = 64
MAX_ELEMENTS = 50_000
MAX_DRAWN_ELEMENTS = 200_000  # with every reference replaced by what it points at
MAX_STYLE_WORK = 1_000_000  # selectors and declarations, times elements

_SVG = "http://www.w3.org/2000/svg"
_ATTRIBUTE_PREFIXES = {
    "": "",
    "http://www.w3.org/1999/xlink": "",
    "http://www.w3.org/XML/1998/namespace": "xml:",
}
_KEPT = svg_vocabulary.ELEMENTS | {"a", "switch"}  # these two as plain groups
_LINE = " line"  # Holds an element's line number; no attribute in a file can have a space in its name.
_LOCAL_URL = re.compile(r"""url\(\s*+["']?#([\w.:-]++)["']?\s*+\)""")
_CALL = re.compile(r"(?<![\w-])([\w-]*+)\s*+\(")
_PLAIN_VALUE = re.compile(r"""[\w\s#%.,+'"()/:-]*+""")
_HTML_ENTITY = re.compile(r"&(?!amp;|lt;|gt;|quot;|apos;)(\w+;)")
_DATA_URI = re.compile(r"data:image/(?:png|jpe?g);base64,")
_LENGTH = re.compile(r"([0-9.]+(?:e[+-]?[0-9]+)?)(px|pt|pc|mm|cm|in|)")
_PIXELS_IN = {"": 1, "px": 1, "pt": 96 / 72, "pc": 16, "mm": 96 / 25.4, "cm": 96 / 2.54, "in": 96}
# The matrix that sets a picture upright, for each Exif orientation.
_UPRIGHT = {
    2: "-1 0 0 1 {w} 0",
    3: "-1 0 0 -1 {w} {h}",
    4: "1 0 0 -1 0 {h}",
    5: "0 1 1 0 0 0",
    6: "0 1 -1 0 {h} 0",
    7: "0 -1 -1 0 {h} {w}",
    8: "0 -1 1 0 0 {w}",
}


def sanitise_svg(text: str) -> str:
    """The figure with only what draws, its CSS turned into attributes.

    Scripts, handlers and editors' data are dropped. What the picture needs but cannot keep (a linked
    image, a label that exists only as HTML) is refused, so that no figure silently loses a part.
    """
    if len(text) > MAX_SVG_CHARACTERS:
        raise _refusal(f"The SVG is over the limit of {MAX_SVG_CHARACTERS / 1e6:g} MB.", "Simplify it.")
    source = _parse(text)
    if source.tag != "svg":
        raise _refusal("The figure is XML but not SVG.", "Its outermost element must be <svg>.", source)
    rules = css.read_rules("\n".join(sheet.text or "" for sheet in source.iter("style")))
    work = sum(len(rule.steps) ** 2 + len(rule.declarations) for rule in rules)
    if work * sum(1 for _ in source.iter()) > MAX_STYLE_WORK:
        raise _refusal("The SVG has too many style rules.", "Save it with styles as attributes.")
    figure = _clean(source, rules, [])
    _frame(figure, css.computed_style(rules, [css.selector_names(source)], source.get("style", "")))
    _check_references(figure)
    return tostring(figure, encoding="unicode")


def embed_image(data: bytes) -> str:
    """A PNG or JPEG as an SVG of the same size in pixels, upright if a camera stored it on its side."""
    image = read_raster(data)
    width, height = (image.height, image.width) if image.orientation > 4 else (image.width, image.height)
    turn = _UPRIGHT.get(image.orientation, "").format(w=image.width, h=image.height)
    transform = f' transform="matrix({turn})"' if turn else ""
    return (
        f'<svg xmlns="{_SVG}" width="{width}" height="{height}" viewBox="0 0 {width} {height}">'
        f'<image width="{image.width}" height="{image.height}"{transform}'
        f' href="{_data_uri(image.media_type, image.data)}" /></svg>'
    )


def svg_data_uri(svg: str) -> str:
    """The figure as the `src` of an `<img>`."""
    return _data_uri("image/svg+xml", svg.encode())


def _data_uri(media_type: str, data: bytes) -> str:
    return f"data:{media_type};base64,{binascii.b2a_base64(data, newline=False).decode()}"


def _refusal(message: str, hint: str, element: Element | None = None) -> GatesmithError:
    line = None if element is None else int(element.attrib[_LINE])
    return GatesmithError(message, hint=hint, line=line, code="figure")


def _numeric_entity(match: re.Match[str]) -> str:
    from html.entities import html5

    return "".join(f"&#{ord(character)};" for character in html5.get(match[1], "")) or match[0]


def _parse(text: str) -> Element:
    """The tree, with SVG's own tags and attributes under their bare names."""
    body = text.lstrip("\ufeff \t\r\n")
    lines_before = text.count("\n", 0, len(text) - len(body))
    parser = expat.ParserCreate(encoding="utf-8", namespace_separator=" ")
    builder = TreeBuilder()
    open_tags: list[str] = []
    count = 0

    def refuse(message: str, hint: str) -> GatesmithError:
        return _refusal(message, hint).locate(None, lines_before + parser.CurrentLineNumber)

    def start(name: str, attributes: dict[str, str]) -> None:
        nonlocal count
        count += 1
        open_tags.append(name.removeprefix(_SVG + " "))
        if len(open_tags) > MAX_DEPTH:
            raise refuse(f"The SVG is nested more than {MAX_DEPTH} deep.", "Ungroup its parts.")
        if count > MAX_ELEMENTS:
            raise refuse(f"The SVG has more than {MAX_ELEMENTS:,} elements.", "Save it as PNG instead.")
        known = {_LINE: str(lines_before + parser.CurrentLineNumber)}
        for key, value in attributes.items():
            namespace, _, local = key.rpartition(" ")
            if namespace in _ATTRIBUTE_PREFIXES:
                known[_ATTRIBUTE_PREFIXES[namespace] + local] = value
        builder.start(open_tags[-1], known)

    def doctype(name: str, system_id: str | None, public_id: str | None, has_definitions: bool) -> None:
        if has_definitions:
            raise refuse("The SVG defines entities in its DOCTYPE.", "Save it as plain SVG.")

    def unknown_entity(name: str, is_parameter: bool) -> None:
        raise refuse(f"The SVG uses the unknown entity '&{name};'.", "Type the character itself.")

    parser.StartElementHandler = start
    parser.EndElementHandler = lambda _: builder.end(open_tags.pop())
    parser.CharacterDataHandler = builder.data
    parser.StartDoctypeDeclHandler = doctype
    parser.SkippedEntityHandler = unknown_entity
    try:
        parser.Parse(_HTML_ENTITY.sub(_numeric_entity, body).encode(errors="surrogatepass"), True)
    except expat.ExpatError as error:
        raise _refusal(
            f"The SVG is not valid XML: {expat.ErrorString(error.code)}, at column {error.offset + 1}.",
            "Close every tag, quote every attribute, and write & as &amp; and < as &lt;.",
        ).locate(None, lines_before + error.lineno) from None
    return builder.close()


def _clean(source: Element, rules: list[css.Rule], ancestors: list[set[str]]) -> Element:
    lineage = [*ancestors, css.selector_names(source)]
    tag = source.tag
    if tag in ("a", "switch"):
        tag = "tspan" if any("text" in names for names in ancestors) else "g"
    element = Element(tag)
    for name, written in source.attrib.items():
        value = css.for_light_page(written) if name in svg_vocabulary.PROPERTIES else written
        if name in svg_vocabulary.LABELS or (name in svg_vocabulary.ATTRIBUTES and _is_inert(value)):
            element.set(name, value)
    style = css.computed_style(rules, lineage, source.get("style", ""))
    for name, value in style.items():
        if name in svg_vocabulary.PROPERTIES and _is_inert(value):
            element.set(name, value)
    if style.get("transform", "none") != "none":
        hint = "Save it with transforms as attributes, or as PNG."
        raise _refusal("The SVG moves a part with a CSS transform, which cannot be printed.", hint, source)
    if style.get("white-space", "").startswith("pre"):
        element.set("xml:space", "preserve")
    if reference := _reference(source):
        element.set("href", reference)
    holds_text = tag in svg_vocabulary.TEXT_ELEMENTS
    element.text = source.text if holds_text else None
    for child in _choose(source) if source.tag == "switch" else source:
        if child.tag == "foreignObject" and "".join(child.itertext()).strip():
            hint = "Export its labels as SVG text, or save it as PNG."
            raise _refusal("The SVG holds text as HTML, which cannot be printed.", hint, child)
        if child.tag == "flowRoot" and "".join(child.itertext()).strip():
            hint = "In Inkscape, select it and choose Text > Convert to Text."
            raise _refusal("The SVG holds flowed text, which only Inkscape shows.", hint, child)
        if child.tag in _KEPT and tag not in ("title", "desc"):
            element.append(_clean(child, rules, lineage))
        if holds_text and child.tail:
            if len(element):
                element[-1].tail = (element[-1].tail or "") + child.tail
            else:
                element.text = (element.text or "") + child.tail
    return element


def _choose(switch: Element) -> list[Element]:
    """The branch to show. draw.io offers each label as HTML and then as SVG, and ends with a notice."""
    for branch in switch:
        if branch.tag in svg_vocabulary.ELEMENTS and not {"requiredExtensions", "systemLanguage"} & {
            *branch.attrib
        }:
            _check_label(switch[0], branch)
            return [branch]
    return list(switch[:1])


def _check_label(html: Element, plain: Element) -> None:
    whole, shown = ("".join(label.itertext()).strip() for label in (html, plain))
    if html.tag == "foreignObject" and shown.endswith("...") and not whole.endswith("..."):
        hint = "In draw.io, turn off Word Wrap and Formatted Text for it, or save the figure as PNG."
        raise _refusal(f"The SVG's label {whole[:40]!r} is cut short in its printable form.", hint, plain)


def _is_inert(value: str) -> bool:
    rest = _LOCAL_URL.sub("", value)
    if not _PLAIN_VALUE.fullmatch(rest):
        return False
    return "(" not in rest or all(name.lower() in svg_vocabulary.FUNCTIONS for name in _CALL.findall(rest))


def _reference(source: Element) -> str:
    target = source.get("href", "").strip()
    if not target or (source.tag != "image" and source.tag not in svg_vocabulary.REFERRING_ELEMENTS):
        return ""
    if source.tag != "image" and _LOCAL_URL.fullmatch(f"url({target})"):
        return target
    if source.tag == "image" and (prefix := _DATA_URI.match(target)):
        try:
            image = read_raster(binascii.a2b_base64(target[prefix.end() :]))
        except ValueError:
            raise _refusal("An image inside the SVG is damaged.", "Embed it again.", source) from None
        except GatesmithError as error:
            raise error.locate(None, int(source.attrib[_LINE])) from None
        return _data_uri(image.media_type, image.data)
    hint = "Figures load nothing: embed the picture as PNG or JPEG."
    raise _refusal(f"The SVG's <{source.tag}> links to {target[:60]!r}.", hint, source)


def _pixels(length: str) -> float:
    match = _LENGTH.fullmatch(length.strip())
    return float(match[1]) * _PIXELS_IN[match[2]] if match else math.nan


def _frame(figure: Element, style: dict[str, str]) -> None:
    """Give the figure its namespace and viewBox, and draw the background that CSS gave it."""
    try:
        if "viewBox" not in figure.attrib:
            size = [_pixels(figure.get(side, "")) for side in ("width", "height")]
            figure.set("viewBox", f"0 0 {size[0]:g} {size[1]:g}")
        box = figure.attrib["viewBox"].replace(",", " ").split()
        left, top, width, height = map(float, box)
    except ValueError:
        left = top = width = height = math.nan
    if not (math.isfinite(left + top + width + height) and width > 0 and height > 0):
        raise _refusal("The SVG has no size.", 'Give <svg> a viewBox, such as viewBox="0 0 400 300".')
    figure.attrib = {"xmlns": _SVG, **figure.attrib}
    background = style.get("background-color", "transparent")
    if background not in ("transparent", "none") and _is_inert(background):
        place = dict(zip(("x", "y", "width", "height"), box, strict=True))
        figure.insert(0, Element("rect", place, fill=background, stroke="none"))


def _check_references(figure: Element) -> None:
    """Refuse references that loop, or that multiply a small file into a huge drawing."""
    by_id: dict[str, list[Element]] = {}
    for element in figure.iter():
        by_id.setdefault(element.get("id", ""), []).append(element)
    sizes: dict[Element, int] = {}

    def size(element: Element, depth: int) -> int:
        if element not in sizes:
            if depth > 2 * MAX_DEPTH:
                raise _refusal("A part of the SVG refers to itself.", "Unlink its clones.")
            names = _LOCAL_URL.findall(" ".join(element.attrib.values()))
            names += [target[1:]] if (target := element.get("href", "")).startswith("#") else []
            total = 1
            for part in (*element, *(target for name in names if name for target in by_id.get(name, []))):
                total += size(part, depth + 1)
                if total > MAX_DRAWN_ELEMENTS:
                    raise _refusal("The SVG repeats its parts too many times.", "Save it as PNG instead.")
            sizes[element] = total
        return sizes[element]

    size(figure, 0)
