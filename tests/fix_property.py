"""The property that every format must have, and a way to try it on seeded random documents.

A format gives a `Specimen`: its constructs, with slots where a sentence with an error goes.

    ⟨prose⟩    the error is found, and is fixed as it would be in plain text
    ⟨shown⟩    the error is found, but the fix is not automatic
    ⟨key⟩      the error may be found, but no fix is even offered
    ⟨code⟩     nothing is found

All the slots of one construct get the same sentence. A slot with spaces in it, ⟨prose   ⟩, keeps
its width. A test is then `check_fixing(Specimen("html", ["<p title='⟨code⟩'>⟨prose⟩</p>"]), seed)`.
"""

import random
import re
from collections.abc import Callable, Sequence
from functools import cache
from typing import NamedTuple

from paronym.checker import Checker
from paronym.markup.registry import extract
from paronym.settings import Settings

SEEDS = range(4)
# The fixes keep, add to and take from the length of a line.
ERRORS = (
    "Счёт нужно оплатить в течении месяца.",
    "Студент должен учится каждый день.",
    "Мне очень нравиться этот город.",
)

_SLOT = re.compile("⟨(prose|shown|key|code)( *)⟩")
_RUSSIAN = re.compile("[А-Яа-яЁё]+")


class Specimen(NamedTuple):
    format: str
    constructs: Sequence[str]
    # A document is the head, the constructs in any order with separators between, and the tail.
    separator: str = "\n\n"
    head: str = ""
    tail: str = "\n"
    # What another parser makes of a document, as text. But for Russian words, a fix keeps it.
    structure: Callable[[str], str] | None = None
    settings: Settings | None = None
    line_ends: Sequence[str] = ("\n", "\r\n")


class _Slot(NamedTuple):
    kind: str
    start: int
    end: int
    construct: str


def fix(text, findings):
    """What `--fix` makes of a text."""
    sure = [it for it in findings if it.is_near_certain]
    edits = [edit for it in sure for edit in it.edits(it.replacements[0])]
    for edit in sorted(edits, key=lambda edit: -edit.start):
        text = text[: edit.start] + edit.text + text[edit.end :]
    return text


@cache
def fixed_in_plain_text(sentence):
    return fix(sentence, Checker().check(sentence))


def check_fixing(specimen, seed):
    text, expected, slots = _document(specimen, random.Random(seed))
    findings = Checker(specimen.settings).check(text, specimen.format)
    for kind, start, end, construct in slots:
        found = [it for it in findings if it.start < end and start < it.end]
        if kind == "code":
            assert not found, f"code is checked in {construct!r}"
        elif kind == "key":
            assert not any(it.replacements for it in found), f"a key is rewritten in {construct!r}"
        else:
            assert any(it.replacements for it in found), f"prose is skipped in {construct!r}"
            sentence = text[start:end]
            mended = fixed_in_plain_text(sentence) if kind == "prose" else sentence
            wanted = text[:start] + mended + text[end:]
            assert fix(text, found) == wanted, f"a wrong fix of ⟨{kind}⟩ in {construct!r}"
    fixed = fix(text, findings)
    assert fixed == expected
    assert _structure(specimen, fixed) == _structure(specimen, text)


def _document(specimen, random_source):
    """A text with errors, what it should be after fixing, and where the errors are."""
    line_end = random_source.choice(specimen.line_ends)
    first, *rest = random_source.sample(list(specimen.constructs), len(specimen.constructs))
    parts = [specimen.head, first, *(specimen.separator + it for it in rest), specimen.tail]
    text, expected, slots = "", "", []
    for part in parts:
        sentence = random_source.choice(ERRORS)
        source, position = part.replace("\n", line_end), 0
        for slot in _SLOT.finditer(source):
            before, position = source[position : slot.start()], slot.end()
            padding = " " * (len(slot[0]) - len(sentence)) if slot[2] else ""
            start = len(text) + len(before)
            slots.append(_Slot(slot[1], start, start + len(sentence), part))
            mended = fixed_in_plain_text(sentence) if slot[1] == "prose" else sentence
            text += before + sentence + padding
            expected += before + mended + padding
        text += source[position:]
        expected += source[position:]
    assert slots, "the specimen has no slots"
    return text, expected, slots


def _structure(specimen, text):
    literals = bool(specimen.settings and specimen.settings.string_literals)
    blocks = extract(text, specimen.format, string_literals=literals).blocks
    views = [block.text for block in blocks]
    if specimen.structure:
        views.append(specimen.structure(text))
    return [_RUSSIAN.sub("я", view) for view in views]
