import re
import time
from pathlib import Path

import pytest

from paronym.errors import DictionaryError
from paronym.morphology.readings import analyzer
from paronym.morphology.rules import conditions
from paronym.morphology.rules.grammar import GRAMMEMES
from paronym.morphology.rules.parser import load_rules
from paronym.text.tokens import tokenize
from rule_examples import failed_examples

PREAMBLE = """
set time = ~год ~день \\
    сутки  # a comment
governs datv = к помочь
inserts конечно, к счастью
"""


@pytest.fixture
def load(tmp_path):
    def load(text, **options):
        path = tmp_path / "test.rules"
        path.write_text(text, "utf-8")
        return load_rules(path, **options)

    return load


@pytest.mark.parametrize(
    ("pattern", "example", "counter"),
    [
        ("[еще]", "[Ещё] раз", "[Уже] раз"),
        ("[в течении] @time", "[в течении] года", "[в течении] реки"),
        ("[во что бы]", "[во что бы] то", "[во что]"),
        ("[*ться]", "надо [учиться]", "он [учится]"),
        ("[по-*ому]", "[по-новому]", "[по-русски]"),
        ("[за*то]", "[зато-то]", "[зато]"),
        ("[нет] NOUN&gent&plur", "[нет] рек", "[нет] реки"),
        ("[нет] gent", "[нет] чаю", "[нет] чаем"),
        ("[и] only:VERB", "[и] пошли", "[и] стали"),
        ("[и] first:NOUN", "[и] стол", "[и] стали"),
        ("[и] NOUN&-nomn", "[и] стол", "[и] книга"),
        ("[и] !VERB", "[и]", "[и] стали"),
        ("[и] NOUN", "[и] дом", "[и] в"),
        ("<edge> [да] ?|! <edge>", "[Да]?", "Ну [да]?"),
        ("[да] ,? нет", "[да] нет", "[да]; нет"),
        ("[да] !,", "[да] нет", "[да], нет"),
        ("[до] <number>|<foreign>", "[до] 5", "[до] пяти"),
        ("[у] <capital>&<known>", "[у] Маши", "[у] Бутявки"),
        ("[да] <any>", "[да].", "[да]"),
        ("[ADJF] <agrees>", "[новую] книгу", "[новую] книга"),
        ("[ADJF] <agrees>", "[новые] книги", "[новый] книга"),
        ("[ADJF] <agrees>", "[круглая] сирота", "[круглая] стол"),
        ("[ADJF&accs] <agrees>", "[нового] кота", "[нового] стол"),
        ("NPRO&=person&=number [VERB]", "мы [идем]", "вы [идем]"),
        ("<governs> [NOUN]", "к [дому]", "к [домом]"),
        ("[VERB] <governed>", "[помог] брату", "[помог] братом"),
        ("<governs> [ADJF] <agrees>", "к [новой] книге", "к [новой] книгой"),
        ("[а] !PREP{0,2} дом", "[а] вот наш дом", "[а] вот и наш дом"),
        ("[а] !PREP{0,2} дом", "[а] дом", "[а] в дом"),
        ("дом <word>{2,3} [а]", "дом вот тут [а]", "дом тут [а]"),
        ("[новый] дом", "[новый], к счастью, дом", "[новый], к реке, дом"),
        ("новый [дом]", "новый, к счастью, [дом]", "новый, счастью к, [дом]"),
        ("новый [дом]", "новый (и большой) [дом]", "новый ([дом])"),
        ("новый [дом]", f"новый ({'да ' * 15}) [дом]", f"новый ({'да ' * 16}) [дом]"),
        ("<edge> [дом]", "Конечно, [дом]", "Это конечно, [дом]"),
        (", [конечно] ,", "он, [конечно], прав", "он [конечно] прав"),
    ],
)
def test_patterns(load, pattern, example, counter):
    rule = f"rule r -> x\nmatch {pattern}\nexample {example}\ncounter {counter}"
    assert failed_examples(load(PREAMBLE + rule)[""]) == []


def test_order_exceptions_and_properties(load):
    section = load(
        """
        section s
        default last resort
        rule any-word -> a
          match [<word>] же
          unless он [так]
        rule listed -> так же
          match [так же]
          match [так]
          weight 4
        """,
        properties={"weight"},
    )["s"]
    found = [(m.rule.name, m.start, m.end) for m in section.matches(tokenize("и так же"))]
    assert found == [("any-word", 1, 2), ("listed", 1, 3)]
    rule = section.first_match(tokenize("он так же"), 1).rule
    assert (rule.outcome, rule.properties) == ("так же", {"weight": "4"})
    assert section.default == "last resort"


def test_a_file_is_included_once(load, tmp_path):
    (tmp_path / "sets.rules").write_text("include test.rules\nset yes = да", "utf-8")
    section = load("include sets.rules\ninclude sets.rules\nrule r -> x\nmatch [@yes]")[""]
    assert section.first_match(tokenize("да"), 0)


@pytest.mark.parametrize(
    ("statement", "complaint"),
    [
        ("match да", "one target"),
        ("match [а б в г]", "1 to 3"),
        ("match [да?]", "cannot repeat"),
        ("match [<agrees>]", "compared with itself"),
        ("match [да] NOUM", "'NOUM' is not"),
        ("match [да] NOUN|", "'' is not"),
        ("match [да] @missing", "not defined"),
        ("match [да] <word>{0,99}", "up to 12"),
        ("match [да] <word>{3,2}", "least,most"),
        ("match [да] <word>{0,0}", "least,most"),
        ("match [да] *", "'*' is not"),
        ("match [~Dog]", "Russian word"),
        ("match", "not a whole"),
        ("example без скобок", "one [target]"),
        ("weight 4", "not a statement"),
        ("rule r -> x", "already a rule"),
        ("rule q", "NAME -> OUTCOME"),
        ("rule q -> y", "not one of x"),
        ("rule q -> x", "no `match`"),
        ("governs genitive = без", "not a case"),
        ("inserts да,, нет", "1 to 4 words"),
        ("include absent.rules", "no file"),
    ],
)
def test_a_fault_names_its_line(load, statement, complaint):
    with pytest.raises(DictionaryError, match=rf"test\.rules:4: .*{re.escape(complaint)}"):
        load(f"rule r -> x\nmatch [да]\n\n{statement}\n", outcomes=["x"])


@pytest.mark.parametrize(
    ("text", "complaint"),
    [
        ("default x\ndefault y", "already has a default"),
        ("set a = да\nset a = нет", "already defined"),
        ("rule r -> x\nweight 1\nweight 2", "already has a `weight`"),
        ("rule r -> x\nmatch [да]\nsection s\nmatch [нет]", "outside a rule"),
    ],
)
def test_a_statement_that_repeats_or_strays_is_refused(load, text, complaint):
    with pytest.raises(DictionaryError, match=complaint):
        load(text, properties={"weight"})


def test_words_are_parsed_only_when_a_test_needs_it(load, monkeypatch):
    asked = []
    monkeypatch.setattr(conditions, "_plausible", lambda word, _: asked.append(word) or ())
    section = load("rule r -> x\nmatch [в течении] NOUN&*а")[""]
    list(section.matches(tokenize("Он жил в течении года, а не в течении недели")))
    assert asked == ["года"]


def test_windows_do_not_multiply(load):
    section = load("rule r -> x\nmatch [да] " + "<word>{0,12} " * 8 + "нет")[""]
    started = time.process_time()
    assert section.first_match(tokenize("да " * 5000), 0) is None
    assert time.process_time() - started < 1


def test_grammemes_are_pymorphys():
    assert analyzer().TagClass.KNOWN_GRAMMEMES >= GRAMMEMES


def test_the_manuals_sample_works(load):
    manual = Path(__file__).parents[3] / "docs" / "rule-language.md"
    assert failed_examples(load(manual.read_text("utf-8").split("```")[1])["N/A"]) == []
