"""Whether pymorphy3 has a word form, and the forms that a non-word is one slip away from."""

from collections.abc import Iterator

from paronym.morphology.word_graph import END_OF_WORD, WordGraph, word_graph
from paronym.text.normalising import fold

# The dictionary writes ё, so a folded е stands for either letter.
_SPELLINGS = {letter: (letter.encode(),) for letter in "абвгджзийклмнопрстуфхцчшщъыьэюя-"} | {
    "е": ("е".encode(), "ё".encode())
}


def is_dictionary_word(word: str) -> bool:
    graph = word_graph()
    return _ends_word(graph, [graph.start], fold(word))


def corrections(word: str) -> list[str]:
    """Every other form at one substitution, insertion, omission or swap, folded and sorted."""
    word = fold(word)
    return sorted(set(_within_one_slip(word_graph(), word)) - {word})


def _within_one_slip(graph: WordGraph, word: str) -> Iterator[str]:
    states = [graph.start]
    for place in range(len(word) + 1):
        head, own, tail = word[:place], word[place : place + 1], word[place + 1 :]
        for letter in _SPELLINGS:
            if after := _step(graph, states, letter):
                for rest in (tail, own + tail):
                    if _ends_word(graph, after, rest):
                        yield head + letter + rest
        for rest in (tail, tail[:1] + own + tail[1:]):
            if _ends_word(graph, states, rest):
                yield head + rest
        if not (states := _step(graph, states, own)):
            return


def _ends_word(graph: WordGraph, states: list[int], rest: str) -> bool:
    for letter in rest:
        if not (states := _step(graph, states, letter)):
            return False
    return any(graph.follow(state, END_OF_WORD) is not None for state in states)


def _step(graph: WordGraph, states: list[int], letter: str) -> list[int]:
    return [
        after
        for state in states
        for spelling in _SPELLINGS.get(letter, ())
        if (after := graph.follow(state, spelling)) is not None
    ]
