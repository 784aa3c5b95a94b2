"""Puts the findings of each sentence in their places in the document."""

from dataclasses import replace
from weakref import WeakKeyDictionary

from paronym.checking.survey import Placed, Progress, Sentence
from paronym.checking.terms import term_number, terms_among
from paronym.checking.wording import Wording, may_be_a_term
from paronym.findings import Edit, Finding, Replacement
from paronym.markup.prose import Prose
from paronym.settings import Settings

_YO = ("ё", "Ё", "е\u0308", "Е\u0308")


class Reporter:
    def __init__(self, settings: Settings) -> None:
        self._wording = Wording(settings)
        # Weak, so that the outdated versions of an edited sentence go when the survey drops them.
        self._worded = WeakKeyDictionary[Sentence, tuple[object, list[Finding]]]()

    def report(self, text: str, prose: Prose, progress: Progress) -> list[Finding]:
        suspects = [
            {term_number(it.tokens[one.token].key) for one in it.judgements if may_be_a_term(one)}
            for *_, it in progress.noteworthy
        ]
        terms = terms_among(set().union(*suspects), (it.terms for it in progress.sentences))
        uses_yo = any(letter in text for letter in _YO)
        findings = (
            _in_document(finding, placed, text)
            for placed, own in zip(progress.noteworthy, suspects, strict=True)
            for finding in self._findings_of(placed.sentence, terms & own, uses_yo)
        )
        shown = (it for it in findings if not prose.is_ignored(it.start, it.end))
        return sorted(shown, key=lambda it: (it.start, it.end, it.rule))

    def _findings_of(self, sentence: Sentence, terms: frozenset[int], yo: bool) -> list[Finding]:
        worded = self._worded.get(sentence)
        if worded is None or worded[0] != (terms, yo):
            findings = self._wording.findings(sentence, terms, yo)
            worded = self._worded[sentence] = (terms, yo), findings
        return worded[1]


def _in_document(finding: Finding, placed: Placed, text: str) -> Finding:
    block, base = placed.block, placed.start

    def is_safe(replacement: Replacement) -> bool:
        """A fix that would overwrite markup is not offered; the message still names it."""
        edits = finding.edits(replacement)
        return all(block.is_verbatim(base + it.start, base + it.end) for it in edits)

    def moved(replacement: Replacement) -> Replacement:
        edits = tuple(
            Edit(*block.span(base + it.start, base + it.end), it.text)
            for it in replacement.agreement
        )
        return replace(replacement, agreement=edits) if edits else replacement

    start, end = block.span(base + finding.start, base + finding.end)
    replacements = tuple(map(moved, filter(is_safe, finding.replacements)))
    is_automatic = finding.is_near_certain and all(
        block.may_fix_unseen(base + it.start, base + it.end)
        for it in finding.edits(finding.replacements[0])
    )
    return replace(
        finding,
        start=start,
        end=end,
        text=text[start:end],
        replacements=replacements,
        is_automatic=is_automatic,
    )
