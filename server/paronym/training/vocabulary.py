"""Builds vocabulary.bin: the forms of the corpus, parsed once and for all."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from hashlib import blake2b
from typing import NamedTuple

import marisa_trie
import numpy as np
from tqdm import tqdm

from paronym.lexicon.vocabulary import COUNT_STEPS, UNKNOWN, UNSEEN, Trait, Vocabulary
from paronym.morphology.features import form_features
from paronym.morphology.readings import Reading
from paronym.morphology.standard import standard_readings
from paronym.storage import Array, pack_lines, pack_trie, write_arrays
from paronym.text.normalising import fold
from paronym.text.tokens import is_word_key
from paronym.training.corpus import Corpus, load_corpus
from paronym.training.inputs import Inputs

LEAST_COUNT = 2
LEAST_COUNT_IF_GUESSED = 6
# A spelling apart that is this common gets a lemma, and so a vector, of its own.
LEAST_COUNT_OF_OWN_LEMMA = 25
# Only the first lemmas get vectors, and a name deserves one less than a common word does.
WORTH_OF_A_NAME = 0.1
# A form keeps every lemma that pymorphy3 gives this probability.
LEAST_SCORE_OF_A_LEMMA = 0.02
_FUNCTION_GRAMMEMES = frozenset({"PREP", "CONJ", "PRCL", "NPRO", "Apro"})


class _Form(NamedTuple):
    count_in_corpus: int
    # Each lemma with its probability out of context.
    lemmas: dict[str, float]
    features: frozenset[str]
    traits: int


def build(inputs: Inputs) -> None:
    corpus = load_corpus(inputs)
    listed = {word for group in listed_groups(inputs) for word in group}
    forms = _parse_forms(corpus, listed)
    lemma_of = _choose_lemmas(forms)
    lemma_counts = Counter[str]()
    for key, form in forms.items():
        lemma_counts[lemma_of[key]] += form.count_in_corpus
    for key, (form, lemma) in _spellings_apart(corpus, forms, lemma_of).items():
        forms[key], lemma_of[key] = form, lemma
        if lemma == key:
            lemma_counts[lemma] = form.count_in_corpus
    worth: dict[str, float] = defaultdict(float, dict.fromkeys(listed, 100.0))
    for key, form in forms.items():
        is_common_word = form.traits & Trait.IN_DICTIONARY and not form.traits & Trait.NAME
        weight = 1 if is_common_word or (lemma_of[key] == key and " " in key) else WORTH_OF_A_NAME
        worth[lemma_of[key]] += weight * form.count_in_corpus
    worth[UNKNOWN] = np.inf
    lemmas = sorted(worth, key=lambda lemma: (-worth[lemma], lemma))
    _write(inputs, forms, lemma_of, lemmas, lemma_counts)


def listed_groups(inputs: Inputs) -> list[list[str]]:
    """The public paronym lists, which say where training should look hardest."""
    rows = [*inputs.table("paronyms-exam"), *inputs.table("paronyms-printed")]
    return [[fold(word) for word in row if word.isalpha()] for row in rows]


def load_vocabulary(inputs: Inputs) -> Vocabulary:
    return Vocabulary(inputs.output / "vocabulary.bin")


def store_counts(counts: Iterable[float]) -> Array:
    logs = np.log(np.maximum(np.fromiter(counts, float), 0.5))
    return np.asarray(np.rint((logs - UNSEEN) * COUNT_STEPS).astype(np.uint8))


def _parse_forms(corpus: Corpus, listed: set[str]) -> dict[str, _Form]:
    counts = np.bincount(corpus.tokens)
    wanted = dict.fromkeys(sorted(listed), (0, 0))
    for number in np.flatnonzero(counts >= LEAST_COUNT):
        wanted[corpus.keys[number]] = int(counts[number]), int(corpus.capitalised[number])
    forms, shared = {}, dict[frozenset[str], frozenset[str]]()
    for key, (count, capitalised) in tqdm(wanted.items(), "parsing forms"):
        if not is_word_key(key):
            forms[key] = _Form(count, {key: 1}, frozenset({"mark"}), Trait.FUNCTION_WORD)
            continue
        options = standard_readings(key)
        if not options[0].known and count < LEAST_COUNT_IF_GUESSED and key not in listed:
            continue
        lemmas: dict[str, float] = defaultdict(float)
        for reading in options:
            lemmas[reading.lemma] += reading.score
        traits = _traits(options, capitalised > 0.4 * count)
        features = form_features(key, options)
        own = {key: 1.0} if traits & Trait.FUNCTION_WORD else lemmas
        forms[key] = _Form(count, own, shared.setdefault(features, features), traits)
    return forms


def _traits(options: tuple[Reading, ...], is_name: bool) -> int:
    first = options[0]
    marks = {
        Trait.IN_DICTIONARY: first.known,
        Trait.NAME: is_name,
        Trait.SEVERAL_LEMMAS: len({reading.lemma for reading in options}) > 1,
        Trait.FUNCTION_WORD: bool(first.grammemes & _FUNCTION_GRAMMEMES) or first.lemma == "быть",
    }
    return sum(trait for trait, holds in marks.items() if holds)


def _choose_lemmas(forms: dict[str, _Form]) -> dict[str, str]:
    """pymorphy3 rates the readings of most forms alike; a lemma's other forms break the tie."""
    totals: dict[str, float] = defaultdict(float)
    for form in forms.values():
        for lemma, score in form.lemmas.items():
            totals[lemma] += score * form.count_in_corpus
    return {
        key: max(form.lemmas.items(), key=lambda item: item[1] * (totals[item[0]] + 1) ** 0.5)[0]
        for key, form in forms.items()
    }


def _spellings_apart(
    corpus: Corpus, forms: dict[str, _Form], lemma_of: dict[str, str]
) -> dict[str, tuple[_Form, str]]:
    """Every two words that make a third when joined or hyphenated, with their lemma."""
    numbers = {key: number for number, key in enumerate(corpus.keys) if key in forms}
    halves = sorted(
        {
            (key[:cut], key[cut:].removeprefix("-"))
            for key in filter(is_word_key, forms)
            for cut in range(1, len(key))
            if key[:cut] in numbers and key[cut:].removeprefix("-") in numbers
        }
    )
    size = len(corpus.keys)
    pairs = np.sort(corpus.tokens[:-1].astype(np.int64) * size + corpus.tokens[1:])
    wanted = np.array([numbers[first] * size + numbers[second] for first, second in halves])
    counts = np.searchsorted(pairs, wanted, "right") - np.searchsorted(pairs, wanted)
    found = {}
    for (first, second), count in zip(halves, counts.tolist(), strict=True):
        key, negated = f"{first} {second}", first == "не"
        if negated or count >= LEAST_COUNT:
            head = forms[second].features
            marks = {f"не {name}" for name in head if name.isupper() and len(name) == 4}
            features = head | marks | {"apart"} if negated else frozenset({"apart"})
            lemma = key if count >= LEAST_COUNT_OF_OWN_LEMMA and not negated else lemma_of[second]
            found[key] = _Form(count, {}, features, 0), lemma
    return found


def _write(
    inputs: Inputs,
    forms: dict[str, _Form],
    lemma_of: dict[str, str],
    lemmas: list[str],
    lemma_counts: Counter[str],
) -> None:
    form_trie, lemma_trie = marisa_trie.Trie(forms), marisa_trie.Trie(lemmas)
    keys = [form_trie.restore_key(number) for number in range(len(form_trie))]
    grammars = sorted({frozenset[str](), *(form.features for form in forms.values())}, key=sorted)
    names = sorted(frozenset[str]().union(*grammars))
    grammar_numbers = {features: number for number, features in enumerate(grammars)}
    lemma_numbers = {lemma: number for number, lemma in enumerate(lemmas)}
    others = [
        (number, lemma_numbers[lemma])
        for number, key in enumerate(keys)
        for lemma, score in forms[key].lemmas.items()
        if lemma != lemma_of[key] and score >= LEAST_SCORE_OF_A_LEMMA and lemma in lemma_numbers
    ]
    places = np.array([lemma_trie[lemma] for lemma in lemmas], np.uint32)
    arrays = {
        "forms": pack_trie(form_trie),
        "form_lemma": np.array([lemma_numbers[lemma_of[key]] for key in keys], np.uint32),
        "other_lemmas": np.array(others, np.uint32).reshape(-1, 2).T,
        "form_grammar": np.array([grammar_numbers[forms[key].features] for key in keys], np.uint16),
        "form_count": store_counts(forms[key].count_in_corpus for key in keys),
        "form_traits": np.array([forms[key].traits for key in keys], np.uint8),
        "lemmas": pack_trie(lemma_trie),
        "lemma_place": places,
        "lemma_number": np.argsort(places).astype(np.uint32),
        "lemma_count": store_counts(lemma_counts[lemma] for lemma in lemmas),
        "grammars": np.packbits([[name in row for name in names] for row in grammars], axis=1),
        "feature_names": pack_lines(names),
    }
    build_id = blake2b(b"".join(array.tobytes() for array in arrays.values()), digest_size=8)
    arrays["build_id"] = np.frombuffer(build_id.digest(), np.uint8)
    write_arrays(inputs.output / "vocabulary.bin", arrays)
    _forget_other_vocabulary(inputs, build_id.hexdigest())


def _forget_other_vocabulary(inputs: Inputs, build_id: str) -> None:
    """Cached results are in the numbers of one vocabulary, and are nonsense in another's."""
    stamp = inputs.work / "build-id"
    if not stamp.exists() or stamp.read_text() != build_id:
        for name in ("entries.npy", "neighbours.npz", "gap_model.pt", "detector.pt"):
            (inputs.work / name).unlink(missing_ok=True)
        stamp.write_text(build_id)
