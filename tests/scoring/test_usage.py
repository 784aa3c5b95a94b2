from marked_words import marked
from paronym.scoring.decision.usage import count_usage, usage_evidence
from paronym.text.tokens import tokenize

LAW_FIRM = count_usage(
    map(
        tokenize,
        [
            "Истец представил документы в суд.",
            "Документы представлены ответчиком.",
            "Банк предоставил кредит.",
            "Им предоставили кредиты.",
            "Стажёр учится быстро.",
        ],
    )
)


def evidence(sentence, replacement, learned=LAW_FIRM):
    return usage_evidence(learned, *marked(sentence), replacement)


def test_the_projects_own_company_of_a_word_speaks_for_it():
    known = evidence("Прошу [представить] эти документы.", "предоставить")
    unknown = evidence("Прошу [представить] отпуск.", "предоставить")
    assert known < -3 < -1 < unknown <= 0


def test_the_company_of_the_replacement_cancels_the_evidence_but_adds_no_alarm():
    assert evidence("Банк [представил] кредит.", "предоставил") == 0


def test_no_data_is_no_evidence():
    assert evidence("Он [одел] пальто.", "надел") == 0
    assert evidence("Он [представил] документы.", "предоставил", {}) == 0


def test_forms_of_one_word_are_told_apart():
    assert evidence("Стажёр [учится] быстро.", "учиться") < -3
    assert evidence("Стажёр [учиться] быстро.", "учится") == 0


def test_a_count_joins_two_words_and_forgets_their_order():
    assert count_usage([tokenize("истец выиграл спор")]) == count_usage(
        [tokenize("спор истец выиграл")]
    )
