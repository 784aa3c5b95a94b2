"""From a finding's place in its sentence to its place in the document, markup and all."""

from dataclasses import replace

from paronym.findings import Edit, Finding, Replacement
from paronym.markup.prose import Block


class ParagraphFindings:
    """Placed once. A keystroke elsewhere in a book only moves them."""

    def __init__(self, findings: list[tuple[int, Finding]]) -> None:
        # Each with the start of its sentence.
        self._in_sentences = findings
        self._block: Block | None = None
        self._placed: list[Finding] = []

    def placed(self, block: Block, text: str) -> list[Finding]:
        distance = block.distance_from(self._block) if self._block else None
        if distance:
            self._placed = [_moved(it, distance) for it in self._placed]
        # A block is the same whether its lines end in CR or LF, and a finding's text is not.
        if distance is None or not all(text.startswith(it.text, it.start) for it in self._placed):
            self._placed = [_in_document(it, block, at, text) for at, it in self._in_sentences]
        self._block = block
        return self._placed


def _moved(finding: Finding, distance: int) -> Finding:
    offered = finding.replacements
    if any(it.agreement for it in offered):
        offered = tuple(_with_agreement_moved(it, distance) for it in offered)
    start, end = finding.start + distance, finding.end + distance
    return replace(finding, start=start, end=end, replacements=offered)


def _with_agreement_moved(replacement: Replacement, distance: int) -> Replacement:
    edits = (Edit(it.start + distance, it.end + distance, it.text) for it in replacement.agreement)
    return replace(replacement, agreement=tuple(edits))


def _in_document(finding: Finding, block: Block, base: int, text: str) -> Finding:
    own = base + finding.start, base + finding.end
    start, end = block.span(*own)
    # A fix that would overwrite markup is not offered; the message still names it.
    offered = finding.replacements if block.is_verbatim(*own) else ()
    if any(it.agreement for it in offered):
        offered = tuple(filter(None, (_with_agreement_placed(it, block, base) for it in offered)))
    is_automatic = finding.is_near_certain and all(
        block.may_fix_unseen(base + it.start, base + it.end)
        for it in finding.edits(finding.replacements[0])
    )
    return replace(
        finding,
        start=start,
        end=end,
        text=text[start:end],
        replacements=offered,
        is_automatic=is_automatic,
    )


def _with_agreement_placed(replacement: Replacement, block: Block, base: int) -> Replacement | None:
    spans = [(base + it.start, base + it.end, it.text) for it in replacement.agreement]
    if not all(block.is_verbatim(start, end) for start, end, _ in spans):
        return None
    edits = tuple(Edit(*block.span(start, end), text) for start, end, text in spans)
    return replace(replacement, agreement=edits)
