"""Finds the words of a sentence that agree with a noun, leaving out any that are in doubt."""

from collections.abc import Iterator, Sequence

from paronym.morphology.grammemes import ANIMACIES, CASES, GENDERS, MAIN_CASE, NUMBERS
from paronym.morphology.inflection_lists import inflection_lists
from paronym.morphology.readings import Reading, readings
from paronym.text.tokens import FOREIGN, NUMBER, Token

# A token's index and its reading.
Dependent = tuple[int, Reading]

_ADJECTIVES = ("ADJF", "PRTF")
_PREDICATES = ("VERB", "ADJS", "PRTS")
_NOUNS = ("NOUN", "NPRO")
_RELATIVE = "который"
# How many tokens may lie between a noun and a word that is not next to it.
_REACH = 6
# A reading this much less likely than the first is not taken for an attribute or a predicate.
_LEAST_SHARE = 0.05


def dependents(tokens: Sequence[Token], index: int, noun: Reading) -> Iterator[Dependent]:
    return _Phrase(tokens, index, noun).dependents()


class _Phrase:
    def __init__(self, tokens: Sequence[Token], index: int, noun: Reading) -> None:
        self.tokens, self.index, self.noun = tokens, index, noun
        has = noun.grammemes
        self.case = frozenset(MAIN_CASE.get(case, case) for case in has & CASES)
        self.shape = has & (NUMBERS | GENDERS) if "sing" in has else has & NUMBERS
        self.barred = ANIMACIES - has

    def dependents(self) -> Iterator[Dependent]:
        attributes = list(self._attributes())
        yield from attributes
        first = min((position for position, _ in attributes), default=self.index)
        yield from self._distant_participle(first)
        yield from self._one_of(first)
        after = self.index + 1
        while self._continues_phrase(after):
            after += 1
        other_noun = any(self._find(at, _NOUNS, self.shape) for at in range(self.index + 1, after))
        if self._key(after) == "," and not other_noun and not self._is_attached(first):
            yield from self._clause(after + 1)
        if self.case == {"nomn"} and self._may_be_subject(first, after):
            yield from self._own_predicate(first, after)

    def _attributes(self) -> Iterator[Dependent]:
        """Adjectives, pronouns, participles and numerals straight before the noun."""
        seen = False
        for position in range(self.index - 1, -1, -1):
            key = self._key(position)
            found = self._attribute(position) or self._numeral(position)
            if found and not self._is_subject_itself(position):
                seen = True
                yield position, found
            elif key in (",", "и", "или", "но"):
                # Only a plain adjective is surely one of a list: «новая, громкая кампания».
                before = self._attribute(position - 1)
                if not seen or not before or "Subx" in before.grammemes:
                    return
            elif not (key == '"' or self._is_filler(position) or self._is_counted(position)):
                return

    def _is_subject_itself(self, position: int) -> bool:
        """Это is no attribute in «это решение суда», with no verb, nor in «это не эхо»."""
        if self._key(position) != "это" or self._pos(position - 1) == "PREP":
            return False
        verbs = (self._find(at, _PREDICATES) for at in range(len(self.tokens)))
        return self._is_filler(position + 1) or not any(verbs)

    def _attribute(self, position: int) -> Reading | None:
        return self._find(position, _ADJECTIVES, self.shape | self.case)

    def _numeral(self, position: int) -> Reading | None:
        """Два, оба and полтора show gender, and count a noun in the genitive singular."""
        counted = self.case == {"gent"} and "sing" in self.shape
        case = frozenset({"nomn"}) if counted else self.case
        return self._find(position, ("NUMR",), case | (self.noun.grammemes & GENDERS))

    def _is_counted(self, position: int) -> bool:
        """An adjective between a numeral and its noun: «две крупных компании»."""
        return bool(self._find(position, _ADJECTIVES, {"plur"}) and self._numeral(position - 1))

    def _one_of(self, first: int) -> Iterator[Dependent]:
        """«Одна из компаний», unless the case of одной is in doubt."""
        if self._key(first - 1) == "из" and "plur" in self.shape:
            found = self._find(first - 2, ("ADJF",), self.noun.grammemes & GENDERS | {"Apro"})
            if found and (found := self._in_certain_case(first - 2, found)):
                yield first - 2, found

    def _distant_participle(self, first: int) -> Iterator[Dependent]:
        """«Начатая в мае кампания»."""
        for position in range(first - 1, max(first - _REACH, -1), -1):
            found = self._attribute(position)
            if found and found.pos == "PRTF" and self._pos(position - 1) != "NOUN":
                if self._key(position - 1) != "," and position < first - 1:
                    yield position, found
                return
            if found or self._find(position, _NOUNS, self.shape | self.case):
                return
            if self._pos(position) not in (*_NOUNS, "ADJF", "PREP", "ADVB"):
                return

    def _continues_phrase(self, position: int) -> bool:
        """A genitive, a name or a quotation mark after the noun."""
        if self._key(position) in ('"', FOREIGN, NUMBER):
            return True
        return self._pos(position) in ("NOUN", "ADJF") and bool(
            self._find(position, ("NOUN", "ADJF"), {"gent"})
        )

    def _is_attached(self, first: int) -> bool:
        """In «реклама компании, которая…» the clause may belong to either noun."""
        at = first - 2 if self._pos(first - 1) == "PREP" else first - 1
        return self._pos(at) == "NOUN" and bool(self._find(at, ("NOUN",), self.shape))

    def _clause(self, start: int) -> Iterator[Dependent]:
        """What follows the noun's comma: a participle, or a clause with который."""
        while self._is_filler(start):
            start += 1
        if (found := self._attribute(start)) and found.pos == "PRTF":
            yield start, found
            return
        for position in range(start, start + 3):
            found = self._find(position, ("ADJF",), self.shape)
            if found and found.lemma == _RELATIVE:
                yield from self._relative(position, found, opens_clause=position == start)
            if found or self._pos(position) not in ("PREP", "NOUN"):
                return

    def _relative(self, position: int, found: Reading, opens_clause: bool) -> Iterator[Dependent]:
        nominative = self._find(position, ("ADJF",), self.shape | {"nomn"})
        if not (opens_clause and nominative):
            if certain := self._in_certain_case(position, found):
                yield position, certain
            return
        accusative = self._find(position, ("ADJF",), self.shape | {"accs"})
        verb = next((at for at in self._run(position + 1) if self._pos(at) in _PREDICATES), None)
        if accusative and verb is None:
            return
        if accusative and verb is not None and not self._is_its_subject(position, verb):
            transitive = self._find(verb, ("VERB",), {"tran"})
            has_subject = any(self._find(at, ("NPRO",), {"nomn"}) for at in range(position, verb))
            if transitive and (has_subject or not self._predicate(verb, any_tense=True)):
                yield position, accusative
            return
        yield position, nominative
        yield from self._predicates(position + 1)

    def _in_certain_case(self, position: int, found: Reading) -> Reading | None:
        """Of the readings of a pronoun such as которой, the one that its neighbour calls for."""
        cases = {
            case
            for reading in self._readings(position)
            if found.grammemes & (NUMBERS | GENDERS) <= reading.grammemes
            and not reading.grammemes & self.barred
            for case in reading.grammemes & CASES
        }
        if len(cases) > 1 and self._pos(position - 1) == "PREP":
            cases = cases & {
                inflection_lists().relative_case.get(self._key(position - 1), "gent")
            } or (cases & {"accs"})
        elif len(cases) > 1 and self._pos(position - 1) == "NOUN":
            cases &= {"gent"}
        if len(cases) != 1:
            return None
        return self._find(position, ("ADJF",), found.grammemes & (NUMBERS | GENDERS) | cases)

    def _may_be_subject(self, first: int, after: int) -> bool:
        joined = self._key(after) in ("и", "или") or self._key(first - 1) in ("как", "чем")
        return not joined and self._pos(first - 1) != "PREP"

    def _own_predicate(self, first: int, after: int) -> Iterator[Dependent]:
        if self._key(after) == "," and (
            self._pos(after + 1) == "PRTF" or next(self._clause(after + 1), None)
        ):
            after = max(self._run(after + 1), default=after) + 2
        right = list(self._predicates(after))
        if right and self._is_its_subject(self.index, right[0][0]):
            yield from right
            return
        start = first
        while self._predicate(start - 1) or self._is_filler(start - 1):
            start -= 1
        left = [(at, found) for at in range(start, first) if (found := self._predicate(at))]
        if left and self._is_its_subject(self.index, left[0][0]):
            yield from left

    def _predicates(self, start: int) -> Iterator[Dependent]:
        """The first predicate from here on, with the rest of «была признана успешной»."""
        linked = seen = False
        for position in self._run(start):
            found = self._predicate(position) or (linked and self._complement(position))
            if found:
                yield position, found
                seen = True
                linked = found.lemma in inflection_lists().copulas or found.pos == "PRTS"
            elif self._is_filler(position):
                continue
            elif self._pos(position) == "VERB" and not seen:
                verb = self._predicate(position, any_tense=True)
                if not verb or verb.lemma not in inflection_lists().copulas:
                    return
                seen = linked = True
            elif seen or self._pos(position) not in (*_NOUNS, "ADJF", "PREP"):
                return

    def _predicate(self, position: int, any_tense: bool = False) -> Reading | None:
        if self._pos(position) not in _PREDICATES:
            return None
        finite = any_tense and self._find(position, ("VERB",), self.shape & NUMBERS | {"3per"})
        return self._find(position, _PREDICATES, self.shape) or finite or None

    def _complement(self, position: int) -> Reading | None:
        if self._pos(position + 1) in ("NOUN", "ADJF"):
            return None
        return self._find(position, _ADJECTIVES, self.shape | {"ablt"}) or self._find(
            position, _ADJECTIVES, self.shape | {"nomn"}
        )

    def _is_its_subject(self, subject: int, verb: int) -> bool:
        """Whether the predicate agrees, and no other word of the clause could be its subject."""
        if not self._predicate(verb, any_tense=True):
            return False
        start = verb
        while self.tokens[start - 1].is_word and start > 0:
            start -= 1
        end = max(self._run(verb)) + 1 if self._find(verb, ("VERB",), {"tran"}) else verb
        for position in range(start, end):
            if position == subject or self._pos(position - 1) == "PREP":
                continue
            other = self._find(position, _NOUNS, self.shape & NUMBERS | {"nomn"})
            if other and not other.grammemes & (GENDERS - self.shape):
                return False
        return True

    def _run(self, start: int) -> range:
        """The words from `start` to the next punctuation mark, within reach."""
        end = start
        while end < min(start + _REACH, len(self.tokens)) and self.tokens[end].is_word:
            end += 1
        return range(start, end)

    def _is_filler(self, position: int) -> bool:
        return self._key(position) in inflection_lists().particles or self._pos(position) == "ADVB"

    def _find(
        self, position: int, kinds: tuple[str, ...], wanted: frozenset[str] | set[str] = frozenset()
    ) -> Reading | None:
        options = self._readings(position)
        for reading in sorted(
            options, key=lambda it: it.lemma in inflection_lists().rare_homographs
        ):
            has = reading.grammemes
            if reading.pos in kinds and wanted <= has:
                share = sum(other.score for other in options if other.pos == reading.pos)
                if share >= _LEAST_SHARE and (reading.pos in _NOUNS or not has & self.barred):
                    return reading
        return None

    def _pos(self, position: int) -> str | None:
        return next((reading.pos for reading in self._readings(position)), None)

    def _readings(self, position: int) -> tuple[Reading, ...]:
        inside = 0 <= position < len(self.tokens) and self.tokens[position].is_word
        return readings(self.tokens[position].text.lower()) if inside else ()

    def _key(self, position: int) -> str:
        return self.tokens[position].key if 0 <= position < len(self.tokens) else ""
