"""The findings of a draft: worded when their sentence changes, and put in their places."""

from collections import Counter
from dataclasses import replace
from weakref import WeakKeyDictionary

from paronym.checking.draft import Draft, Paragraph
from paronym.checking.sentence_cache import JudgedSentence
from paronym.checking.terms import discount
from paronym.checking.wording import Wording
from paronym.findings import Edit, Finding, Replacement
from paronym.markup.prose import Block
from paronym.settings import Settings

_DIAERESIS = "\u0308"


class Report:
    def __init__(self, draft: Draft, settings: Settings) -> None:
        self._draft = draft
        self._wording = Wording(settings)
        self._terms: frozenset[int] = frozenset()
        self._uses_yo = False
        # The words whose findings depend on whether they are terms: by paragraph, and in all.
        self._possible_terms: dict[Paragraph, set[int]] = {}
        self._all_possible_terms = Counter[int]()
        # Each with the start of its sentence.
        self._findings: dict[Paragraph, list[tuple[int, Finding]]] = {}
        # Weak, so that the outdated versions of an edited sentence go when the cache drops them.
        self._worded = WeakKeyDictionary[JudgedSentence, tuple[object, list[Finding]]]()
        draft.touched.update(draft.paragraphs)

    def findings(self, text: str) -> list[Finding]:
        """Those of the sentences that are judged by now, in the order of the text."""
        self._catch_up(_uses_yo(text))
        prose = self._draft.prose
        findings = (
            _in_document(finding, prose.blocks[paragraph.index], start, text)
            for paragraph, own in self._findings.items()
            for start, finding in own
        )
        shown = (it for it in findings if not prose.is_ignored(it.start, it.end))
        return sorted(shown, key=lambda it: (it.start, it.end, it.rule))

    def _catch_up(self, uses_yo: bool) -> None:
        outdated = self._draft.touched
        for paragraph in outdated:
            self._note_possible_terms(paragraph)
        terms = self._draft.term_counts.terms_among(self._all_possible_terms)
        if uses_yo != self._uses_yo:
            outdated.update(self._findings)
        if changed := terms ^ self._terms:
            outdated.update(it for it, own in self._possible_terms.items() if own & changed)
        self._terms, self._uses_yo = terms, uses_yo
        for paragraph in outdated:
            self._findings[paragraph] = [
                (start, finding)
                for start, _, sentence in paragraph.judged
                if sentence.text
                for finding in self._findings_of(sentence)
            ]
            if not self._findings[paragraph]:
                del self._findings[paragraph]
        outdated.clear()

    def _note_possible_terms(self, paragraph: Paragraph) -> None:
        discount(self._all_possible_terms, self._possible_terms.pop(paragraph, ()))
        if words := {word for *_, it in paragraph.judged for word in it.possible_terms}:
            self._possible_terms[paragraph] = words
            self._all_possible_terms.update(words)

    def _findings_of(self, sentence: JudgedSentence) -> list[Finding]:
        context = self._terms.intersection(sentence.possible_terms), self._uses_yo
        worded = self._worded.get(sentence)
        if worded is None or worded[0] != context:
            worded = self._worded[sentence] = context, self._wording.findings(sentence, *context)
        return worded[1]


def _uses_yo(text: str) -> bool:
    if "ё" in text or "Ё" in text:
        return True
    # A search for one character is many times as fast as one for two.
    return _DIAERESIS in text and (f"е{_DIAERESIS}" in text or f"Е{_DIAERESIS}" in text)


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
