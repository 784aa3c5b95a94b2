"""Re-inflects the words that agree with a noun whose replacement differs in gender or animacy.

The parser is not asked, since it guesses where there is doubt: a word is changed only if nothing
else nearby could govern it.
"""

from collections.abc import Sequence

from paronym.findings import Edit
from paronym.morphology.dependents import dependents
from paronym.morphology.grammemes import ANIMACIES, CASES, GENDERS, NUMBERS
from paronym.morphology.inflection import choose_form, form_like, match_spelling
from paronym.morphology.paradigms import PARTICIPLE_KINDS, Form, lexeme, superlative_stem
from paronym.morphology.readings import Reading
from paronym.text.normalising import fold
from paronym.text.tokens import Token

_KEPT = CASES | NUMBERS | PARTICIPLE_KINDS | {"Supr"}


def reagree(
    tokens: Sequence[Token], index: int, written: Reading, meant_lemma: str
) -> tuple[Edit, ...]:
    """The other edits that a sentence needs when the noun at `index` becomes `meant_lemma`."""
    meant = form_like(written, meant_lemma) if written.pos == "NOUN" else None
    if meant is None or meant.pos != "NOUN":
        return ()
    if not (written.grammemes ^ meant.grammemes) & (GENDERS | ANIMACIES):
        return ()
    uses_yo = any("ё" in token.text for token in tokens)
    edits = {}
    for position, reading in dependents(tokens, index, written):
        token, form = tokens[position], _agreeing_form(reading, meant)
        if form and fold(form.word) != token.key:
            text = match_spelling(token.text, form.word, uses_yo)
            edits[token] = Edit(token.start, token.end, text)
    return tuple(edits[token] for token in sorted(edits))


def _agreeing_form(reading: Reading, noun: Form) -> Form | None:
    has = reading.grammemes
    # A noun of common gender (невежа) accepts the gender that the writer chose.
    gender = noun.grammemes & GENDERS if "ms-f" not in noun.grammemes else frozenset()
    gender = gender or has & {"masc", "femn"} or frozenset({"masc"})
    wanted = (has & _KEPT) | (noun.grammemes & ANIMACIES) | (gender if has & GENDERS else set())
    stem = superlative_stem(reading.parse.word) if "Supr" in has else ""
    forms = (
        it for it in lexeme(reading.parse) if it.pos == reading.pos and it.word.startswith(stem)
    )
    return choose_form(forms, wanted)
