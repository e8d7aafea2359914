"""XML and HTML built as trees, in which a string can only ever be text."""

from collections.abc import Iterable
from typing import TypeAlias
from xml.etree.ElementTree import Element, tostring

from gatesmith.markup.escaping import strip_controls

DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'

Child: TypeAlias = "Element | str | Iterable[Child] | None"


def node(tag: str, /, *children: Child, **attributes: str) -> Element:
    element = Element(tag, {name: strip_controls(value) for name, value in attributes.items()})
    _add(element, children)
    return element


def _add(parent: Element, child: Child) -> None:
    if isinstance(child, Element):
        parent.append(child)
    elif isinstance(child, str) and len(parent):
        parent[-1].tail = (parent[-1].tail or "") + strip_controls(child)
    elif isinstance(child, str):
        parent.text = (parent.text or "") + strip_controls(child)
    elif child is not None:
        for each in child:
            _add(parent, each)


def as_xml(element: Element) -> bytes:
    return tostring(element, encoding="unicode").encode() + b"\n"


def as_html(*blocks: Child) -> str:
    return "".join(tostring(block, encoding="unicode", method="html") for block in node("div", blocks))


def tags_of(element: Element) -> tuple[bytes, bytes]:
    """The start of an element with all that it holds so far, and its end, for more to be written between."""
    end = f"</{element.tag}>"
    whole = tostring(element, encoding="unicode", short_empty_elements=False)
    return f"{whole.removesuffix(end)}\n".encode(), f"{end}\n".encode()
