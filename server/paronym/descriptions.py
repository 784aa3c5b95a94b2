"""All that the dictionaries know of one word, out of context."""

from dataclasses import dataclass, replace

from paronym.errors import ParonymError
from paronym.findings import GroupMember
from paronym.lexicon.affixes import AffixParonym, affix_paronyms
from paronym.lexicon.curated import confusions, group_of, headwords
from paronym.lexicon.letters import lemma_trie, letter_paronyms
from paronym.morphology.derivation import canonical, family
from paronym.morphology.morphemes import Morpheme, morphemes
from paronym.morphology.readings import readings
from paronym.scoring.models.collocations import typical_partners
from paronym.text.normalising import fold, is_russian_spelling, normalise

# The search for neighbours grows with the square of the length.
LONGEST_WORD = 64


@dataclass(frozen=True)
class Description:
    word: str
    # The folded dictionary form, which everything below is about.
    lemma: str
    is_known: bool
    morphemes: tuple[Morpheme, ...]
    canonical: str
    family: tuple[str, ...]
    partners: tuple[str, ...]
    # The curated groups that the word is in or is derived from, with their glosses.
    group: tuple[GroupMember, ...]
    curated: tuple[str, ...]
    affix: tuple[AffixParonym, ...]
    letter: tuple[str, ...]
    substitutions: tuple[str, ...]
    insertions: tuple[str, ...]
    # The lemmas at one or two edits, each with its distance.
    neighbourhood: dict[str, int]


def describe(word: str) -> Description:
    """The word may be inflected, capitalised or stressed."""
    spelling = normalise(word.strip())
    if not is_russian_spelling(spelling) or not spelling.strip("-") or len(spelling) > LONGEST_WORD:
        raise ParonymError(f"«{word}» is not one Russian word")
    lemma, is_known = _dictionary_form(spelling.lower())
    trie = lemma_trie()
    group = group_of(lemma)
    return Description(
        word=word,
        lemma=lemma,
        is_known=is_known,
        morphemes=morphemes(lemma),
        canonical=canonical(lemma),
        family=family(lemma),
        partners=tuple(typical_partners(lemma)),
        group=tuple(map(_with_partners, group)),
        curated=_curated_paronyms(lemma, group),
        affix=_affix_paronyms(fold(spelling), lemma),
        letter=letter_paronyms(lemma),
        substitutions=tuple(trie.substitutions(lemma)),
        insertions=tuple(trie.insertions(lemma)),
        neighbourhood=trie.neighbourhood(lemma),
    )


def _dictionary_form(word: str) -> tuple[str, bool]:
    """A word that is itself a headword stands, and so does one that is in no dictionary."""
    folded = fold(word)
    if folded in lemma_trie() or group_of(folded):
        return folded, True
    reading = next((reading for reading in readings(word) if reading.known), None)
    if reading is None:
        return folded, False
    return next(filter(group_of, headwords(reading)), reading.lemma), True


def _affix_paronyms(word: str, lemma: str) -> tuple[AffixParonym, ...]:
    """A participle or a plural may have an entry of its own beside its lemma's."""
    found = {it.word: it for entry in (lemma, word) for it in affix_paronyms(entry)}
    return tuple(it for it in found.values() if it.word != lemma)


def _curated_paronyms(lemma: str, group: tuple[GroupMember, ...]) -> tuple[str, ...]:
    """Both what the word is written for, and what is written for it."""
    meant = [confusion.meant for confusion in confusions(lemma)]
    members = [fold(member.word) for member in group]
    fellows = members if lemma in members else []
    return tuple(word for word in dict.fromkeys(meant + fellows) if word != lemma)


def _with_partners(member: GroupMember) -> GroupMember:
    return replace(member, partners=member.partners or tuple(typical_partners(fold(member.word))))
