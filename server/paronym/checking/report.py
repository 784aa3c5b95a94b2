"""The findings of a draft: worded when their sentence changes, and put in their places."""

from collections import Counter
from operator import attrgetter
from weakref import WeakKeyDictionary

from paronym.checking.draft import Draft, Paragraph
from paronym.checking.placing import ParagraphFindings
from paronym.checking.sentence_cache import JudgedSentence
from paronym.checking.terms import discount
from paronym.checking.wording import Wording
from paronym.findings import Finding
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
        self._findings: dict[Paragraph, ParagraphFindings] = {}
        # Weak, so that the outdated versions of an edited sentence go when the cache drops them.
        self._worded = WeakKeyDictionary[JudgedSentence, tuple[object, list[Finding]]]()
        draft.touched.update(draft.paragraphs)

    def findings(self, text: str) -> list[Finding]:
        """Those of the sentences that are judged by now, in the order of the text."""
        self._catch_up(_uses_yo(text))
        prose = self._draft.prose
        shown = (
            finding
            for paragraph, own in self._findings.items()
            for finding in own.placed(prose.blocks[paragraph.index], text)
            if not prose.is_ignored(finding.start, finding.end)
        )
        return sorted(shown, key=attrgetter("start", "end", "rule"))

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
            findings = [
                (start, finding)
                for start, _, sentence in paragraph.judged
                if sentence.text
                for finding in self._findings_of(sentence)
            ]
            if findings:
                self._findings[paragraph] = ParagraphFindings(findings)
            else:
                self._findings.pop(paragraph, None)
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
