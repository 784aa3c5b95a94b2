"""The builders of the derivational families and the affix dictionary, on tiny lexicons."""

import shutil
from types import SimpleNamespace

import pytest

from paronym.errors import DictionaryError
from paronym.lexicon.affixes import AffixDictionary, AffixParonym
from paronym.morphology.derivation import Families
from paronym.morphology.morphemes import Morpheme, Segmenter
from paronym.storage import COMPILED, SOURCES
from paronym.training import segmenter
from paronym.training.affix_pairs import AffixPair, PairFinder, affix_distance
from paronym.training.affixes import Marks, collect_entries, worth_an_entry, write_entries
from paronym.training.cuts import Cuts, cut_words
from paronym.training.derivation import Normaliser, read_suffix_table, write_families
from paronym.training.headwords import Headword, guess_headwords
from paronym.training.roots import Alternations, Links, Structure, structure_of

KINDS = {"<": "prefix", "=": "root", "+": "suffix", "*": "ending"}


def headword(text, kind, *grammemes):
    return Headword(text, kind, text, list(grammemes), 100, [text])


def parts(cut):
    return tuple(Morpheme(part[1:], KINDS[part[0]]) for part in cut.split())


def spelled(cut):
    return "".join(part.text for part in parts(cut))


def families(words, closeness=None, aspect_pairs=()):
    table = read_suffix_table(SOURCES / "suffixes.toml")
    lexicon = [headword(*word.split(":")) for word in words.split()]
    return Normaliser(lexicon, table, lambda *_: closeness, aspect_pairs).families()


def pairs(cuts, links=(), fine=(), closeness=None, **options):
    both = Cuts(*({spelled(cut): structure_of(parts(cut)) for cut in it} for it in (cuts, fine)))
    alternations = Alternations(SOURCES / "allomorphs.toml")
    finder = PairFinder(both, Links(links), alternations, lambda *_: closeness, **options)
    return list(finder.pairs([headword(text, "adjective") for text in both.coarse]))


def test_longest_chain_comes_first_and_a_shorter_one_when_the_lexicon_lacks_the_result():
    words = "осудить:verb осудение:noun"
    assert families(words) == [["осудение", "осудить"]]
    assert families(f"{words} осуждение:noun") == [["осуждение", "осудить"]]


def test_a_swap_to_another_meaning_is_refused():
    assert families("варить:verb варка:noun", closeness=0.6) == [["варка", "варить"]]
    assert families("варить:verb варка:noun", closeness=0.0) == []


def test_an_action_is_not_its_doer():
    assert families("варить:verb варка:noun:anim", closeness=0.6) == []


def test_words_listed_as_apart_stay_apart():
    assert families("старый:adjective старость:noun", closeness=0.6)
    assert families("новый:adjective новость:noun", closeness=0.6) == []


def test_aspect_partners_and_reflexives_share_one_noun(tmp_path):
    words = "решать:verb решить:verb решиться:verb решение:noun"
    write_families(tmp_path / "f.bin", families(words, aspect_pairs=[("решать", "решить")]))
    found = Families(tmp_path / "f.bin").family("решиться")
    assert found == ("решение", "решать", "решить", "решиться")


def test_a_misnamed_section_of_the_suffix_table_is_reported(tmp_path):
    (tmp_path / "s.toml").write_text('[verb.nuon]\n"a" = "b"')
    with pytest.raises(DictionaryError, match="nuon"):
        read_suffix_table(tmp_path / "s.toml")


def test_endings_and_theme_vowels_do_not_count():
    assert structure_of(parts("<объ =ясн +и +ть")) == Structure(("об",), "", "ясн", ())
    assert structure_of(parts("=чит +а +ющ *ий")).suffixes == ("ающ",)
    assert structure_of(parts("=чуд =ес +н *ый")) == Structure((), "", "чуд", ("ес", "н"))


def test_distance_counts_whole_affixes():
    assert affix_distance(("ир", "ова", "нн"), ("из", "ир", "ова", "нн")) == 1
    assert affix_distance(("ов",), ("ич", "еск")) == 2


def test_limits_are_options():
    cuts = ["=ход +ов *ой", "<пере <рас =ход +н *ый"]
    assert pairs(cuts) == []
    assert [pair[2:] for pair in pairs(cuts, suffix_limits=(3, 2, 1))] == [(2, 1)]


def test_an_alternation_joins_roots_only_if_their_words_are_linked():
    cuts = ["=снег +ов *ой", "=снеж +н *ый"]
    assert pairs(cuts) == []
    assert [pair[2:] for pair in pairs(cuts, [("снеговой", "снежный")])] == [(0, 1)]


def test_a_soft_sign_and_the_halves_of_one_suffix_add_no_distance():
    assert structure_of(parts("=иде +аль +н *ый")).suffixes == ("ал", "н")
    assert structure_of(parts("=лак +ир +ова +нн *ый")).suffixes == ("ирова", "нн")


def test_an_allomorph_with_another_prefix_is_trusted_only_in_common_words():
    cuts, links = ["=снег +ов *ой", "<под =снеж +н *ый"], [("снеговой", "подснежный")]
    assert pairs(cuts, links) == []
    assert [pair[2:] for pair in pairs(cuts, links, closeness=0.0)] == [(1, 1)]


def test_a_fine_cut_finds_a_long_root_behind_dead_prefixes():
    cuts = ["=представл +ени *е", "=предоставл +ени *е"]
    fine = ["<пред =ставл +ени *е", "<пред <о =ставл +ени *е"]
    assert pairs(cuts, closeness=0.0) == pairs(cuts, fine=fine) == []
    assert [pair[2:] for pair in pairs(cuts, fine=fine, closeness=0.0)] == [(1, 0)]


@pytest.mark.parametrize(
    ("cuts", "fine"),
    [
        pytest.param("=колюч *ий,=кол +к *ий", "=кол +юч *ий,=кол +к *ий", id="short root"),
        pytest.param("=оборотн *ый,=обратн *ый", "=оборот +н *ый,=обрат +н *ый", id="allomorph"),
        pytest.param("=зверо =лов,=звер +ек", "=звер +олов,=звер +ек", id="compound"),
    ],
)
def test_a_doubtful_fine_cut_needs_proof(cuts, fine):
    cuts, fine = cuts.split(","), fine.split(",")
    assert pairs(cuts, fine=fine, closeness=0.0) == []
    assert pairs(cuts, fine=fine, closeness=0.5)


def test_fine_cuts_do_not_join_compounds_by_their_first_root():
    cuts, fine = (
        ["=авто =воз +н *ый", "=авто =дром +н *ый"],
        ["=авто +возн *ый", "=авто +дромн *ый"],
    )
    assert pairs(cuts, fine=fine, closeness=0.9) == []


def test_a_lemma_gets_an_entry_though_the_corpus_lacks_it_and_a_form_does_not():
    lemma = Headword("сатиричный", "adjective", "сатиричный", [], 0, [])
    form = Headword("сатиры", "plural", "сатира", [], 0, [])
    assert worth_an_entry([lemma, form]) == [lemma]


def test_a_form_gets_no_entry_under_the_spelling_of_another_word():
    soul = headword("душа", "noun")
    forms = [
        Headword("душа", "gerund", "душить", [], 100, []),
        Headword("люди", "plural", "человек", [], 100, []),
    ]
    assert worth_an_entry([soul, *forms]) == [soul]


def test_two_gerunds_of_one_verb_are_no_pair():
    gerunds = (Headword(text, "gerund", "одеть", [], 100, []) for text in ("одев", "одевши"))
    assert not collect_entries([AffixPair(*gerunds, 0, 1)], Marks(set(), set(), set()))


def test_only_lemmas_that_the_dictionary_lacks_are_guessed():
    found = guess_headwords(["декораторский", "декораторскими", "дом"])
    assert [word[:2] for word in found] == [("декораторский", "adjective")]


def test_cuts_are_kept_for_the_next_build(tmp_path, monkeypatch):
    shutil.copy(COMPILED / "morphemes.bin", tmp_path / "fine-morphemes.bin")
    inputs, words = (
        SimpleNamespace(work=tmp_path, output=COMPILED),
        ["подводный", "сине-белый", "x"],
    )
    cuts = cut_words(inputs, words)
    assert cuts.coarse.keys() == {"подводный", "сине-белый"}
    assert cuts.fine == {"подводный": Structure(("под",), "", "вод", ("н",))}
    monkeypatch.delattr(Segmenter, "segment")
    assert cut_words(inputs, words) == cuts


def test_entries_survive_the_file(tmp_path):
    found = pairs(["=ясн *ый", "<не =ясн *ый"])
    write_entries(tmp_path / "a.bin", collect_entries(found, Marks(set(), set(), set())))
    paronyms = AffixDictionary(tmp_path / "a.bin").paronyms("ясный")
    assert paronyms == (AffixParonym("неясный", 1, 0, False, True, False),)


def test_numpy_segmenter_repeats_what_torch_has_learned():
    pytest.importorskip("torch")
    cuts = ["<под =вод +н *ый", "<на =лет", "=лес +н *ой", "=вод *а"]
    words = {spelled(cut): parts(cut) for cut in cuts}
    trained = Segmenter(segmenter.train(words, epochs=40))
    assert trained.segment(list(words)) == list(words.values())
