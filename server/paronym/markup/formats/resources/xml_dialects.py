"""What the elements of each kind of XML are to its prose."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from paronym.markup.formats.html_elements import INLINE_ELEMENT
from paronym.markup.formats.resources.message import CODE_ELEMENT


class Role(Enum):
    # It only holds other elements.
    CONTAINER = auto()
    MESSAGE = auto()
    # A message in which no fix is automatic.
    DATA = auto()
    # The phrase around it runs through it.
    INLINE = auto()
    # It is one unknown word.
    OPAQUE = auto()
    # It is left out, with all that it holds.
    HIDDEN = auto()


class Element(NamedTuple):
    # Without a namespace prefix.
    name: str
    # As they are written.
    attributes: str

    def has(self, attribute: str, values: str) -> bool:
        return bool(re.search(rf"""\b{attribute}\s*=\s*["'](?:{values})["']""", self.attributes))


# Those of DocBook, FictionBook and DITA, besides HTML's.
_INLINE = re.compile("emphasis|link|phrase|quote|strikethrough|term|ulink|xref")
_CODE = re.compile("binary|code(?:block|ph)|command|filename|literal|programlisting|screen")


def android(element: Element, ancestors: Sequence[Element]) -> Role:
    if len(ancestors) == 1 and element.name == "string":
        return _android_string(element)
    if len(ancestors) == 2 and ancestors[1].name in ("array", "plurals", "string-array"):
        return _android_string(ancestors[1])
    if len(ancestors) < 2:
        return Role.CONTAINER
    if element.name in ("br", "div", "li", "p"):
        return _android_string(ancestors[1])
    return (
        Role.OPAQUE if element.name == "g" or CODE_ELEMENT.fullmatch(element.name) else Role.INLINE
    )


def _android_string(element: Element) -> Role:
    return Role.DATA if element.has("translatable", "false") else Role.MESSAGE


def qt(element: Element, ancestors: Sequence[Element]) -> Role:
    if element.name == "translation" and element.has("type", "obsolete|vanished"):
        return Role.HIDDEN
    if element.name in ("translation", "numerusform", "lengthvariant"):
        return Role.MESSAGE
    return Role.OPAQUE if element.name == "byte" else Role.CONTAINER


def xliff(element: Element, ancestors: Sequence[Element]) -> Role:
    """Versions 1.2 and 2."""
    if element.name in ("cp", "it", "ph", "x"):
        return Role.OPAQUE
    if element.name == "mrk" and (element.has("mtype", "protected") or _is_frozen(element)):
        return Role.OPAQUE
    if element.name in ("alt-trans", "bpt", "ept", "matches"):
        return Role.HIDDEN
    if element.name == "target":
        return Role.DATA if any(map(_is_frozen, ancestors)) else Role.MESSAGE
    return Role.INLINE


def _is_frozen(element: Element) -> bool:
    return element.has("translate", "no")


def general(element: Element, ancestors: Sequence[Element]) -> Role:
    name = element.name.lower()
    if CODE_ELEMENT.fullmatch(name) or _CODE.fullmatch(name):
        return Role.OPAQUE
    is_inline = ancestors and (INLINE_ELEMENT.fullmatch(name) or _INLINE.fullmatch(name))
    return Role.INLINE if is_inline else Role.DATA
