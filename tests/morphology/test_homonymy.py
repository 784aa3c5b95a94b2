import pytest

from paronym.morphology.conversions import all_readings
from paronym.morphology.homonym_types import class_of, homonym_type
from paronym.morphology.homonymy import HOMONYM_TYPES, control_structures, resolve, resolve_word
from paronym.text.tokens import tokenize
from rule_examples import failed_examples


def marked(sentence, types_off=frozenset()):
    """The reading chosen for the word in brackets."""
    tokens = tokenize(sentence.replace("[", "").replace("]", ""))
    index = [token.start for token in tokens].index(sentence.index("["))
    return resolve(tokens, types_off)[index]


@pytest.mark.parametrize("homonym", [name for name in HOMONYM_TYPES if name != "other"])
def test_each_type_has_rules_that_decide_their_examples(homonym):
    section = control_structures()[homonym]
    assert section.default
    assert failed_examples(section) == []
    for rule in section.rules:
        assert {example.matches for example in rule.examples} == {True, False}, rule.name
        for text, start, end, _ in (example for example in rule.examples if example.matches):
            resolved = marked(f"{text[:start]}[{text[start:end]}]{text[end:]}")
            assert (resolved.homonym, resolved.rule) == (homonym, rule.name), text
            assert class_of(resolved.reading) == rule.outcome, text


@pytest.mark.parametrize(
    ("sentence", "expected"),
    [
        ("[старые] лысые горы", "A"),
        ("старые [лысые] горы", "A"),
        ("[мой] дорогой больной", "A"),
        ("мой [дорогой] больной", "A"),
        ("мой дорогой [больной]", "N"),
        ("дорогой [больной]", "N"),
        ("[дорогой] человек", "A"),
        ("У нее был [больной] вид.", "A"),
        ("По закону [больной] проказой подлежит немедленному переселению в лепрозории.", "N"),
    ],
)
def test_the_papers_examples(sentence, expected):
    assert class_of(marked(sentence).reading) == expected


@pytest.mark.parametrize(
    ("sentence", "grammemes"),
    [
        ("Он стал директором [компании].", "gent sing"),
        ("Крупные [компании] снизили цены.", "nomn plur"),
        ("Он работает в этой [компании].", "loct sing"),
        ("Мы обратились к [компании] с просьбой.", "datv sing"),
        ("Мы говорили о [новой] книге.", "loct femn"),
        ("Он гордится [новой] книгой.", "ablt femn"),
        ("Она купила [стол].", "accs"),
        ("В углу стоял [стол].", "nomn"),
        ("Он жил в [бутявочной] стране.", "loct"),
    ],
)
def test_case_and_number_follow_the_context(sentence, grammemes):
    assert set(grammemes.split()) <= marked(sentence).reading.grammemes


def test_statistics_decide_where_no_rule_does():
    resolved = marked("Здесь нет ни одного [дома] с садом.")
    assert (resolved.homonym, resolved.rule) == ("N/D", None)
    assert (resolved.reading.pos, resolved.runner_up.pos) == ("NOUN", "ADVB")
    assert 0.5 < resolved.probability < 1


@pytest.mark.parametrize(
    ("sentence", "pos", "lemma"),
    [("[Больной] уснул.", "NOUN", "больной"), ("Ну вот и [готово]!", "PRED", "готово")],
)
def test_readings_that_the_dictionary_lacks(sentence, pos, lemma):
    reading = marked(sentence).reading
    assert (reading.pos, reading.lemma) == (pos, lemma)


@pytest.mark.parametrize("word", ["бутявой", "попова"])
def test_guesses_and_names_make_no_homonym(word):
    options = all_readings(word)
    assert {"N", "A"} <= set(map(class_of, options))
    assert homonym_type(options) is None


def test_a_neuter_adjective_names_no_person():
    assert "NOUN" in {reading.pos for reading in all_readings("больная")}
    assert "NOUN" not in {reading.pos for reading in all_readings("больное")}


def test_a_plain_word_has_no_rival():
    assert marked("Это директор [компании].")[1:] == (None, None, 1.0, None)


def test_a_type_that_is_off_keeps_its_usual_part_of_speech():
    sentence = "Нож сделан из [стали]."
    assert marked(sentence, frozenset({"N/A"})).reading.pos == "NOUN"
    resolved = marked(sentence, frozenset({"N/Vf"}))
    assert (resolved.reading.pos, resolved.homonym, resolved.rule) == ("VERB", None, None)


def test_one_word_gets_the_answer_of_the_whole_sentence():
    tokens = tokenize("Ещё в 2020 году рабочие стали жить лучше, а у берега (см. API) стало тихо")
    for index, whole in enumerate(resolve(tokens)):
        assert (whole is not None) == tokens[index].is_word
        if whole:
            alone = resolve_word(tokens, index)
            assert alone.probability == pytest.approx(whole.probability, abs=1e-4)
            assert alone._replace(probability=0) == whole._replace(probability=0)


def test_text_without_words():
    assert resolve([]) == []
    assert resolve(tokenize("2 + x")) == [None] * 3
    with pytest.raises(ValueError, match="not a Russian word"):
        resolve_word(tokenize("2"), 0)
