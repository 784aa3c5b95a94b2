"""What is known of the words of a document, whether or not they are wrong."""

from collections.abc import Iterator

from paronym.findings import AnalyzedWord, Explanation
from paronym.lexicon.curated import group_of, headwords
from paronym.lexicon.line_breaks import read_tokens
from paronym.markup.prose import Block, Prose
from paronym.morphology.homonymy import Resolved, resolve, resolve_word
from paronym.scoring.candidate import Search
from paronym.text.language import is_russian
from paronym.text.sentences import split_sentences
from paronym.text.tokens import Token


def analyze(text: str, prose: Prose, types_off: frozenset[str]) -> Iterator[AnalyzedWord]:
    for block in prose.blocks:
        for start, end in split_sentences(block.text):
            tokens = read_tokens(block.text[start:end])
            for token, resolved in zip(tokens, resolve(tokens, types_off), strict=True):
                if resolved:
                    yield _analyzed(text, block, start, token, resolved)


def explain(text: str, prose: Prose, offset: int, search: Search) -> Explanation | None:
    for block in prose.blocks:
        if (inside := block.locate(offset)) is None or not is_russian(block.text):
            continue
        for start, end in split_sentences(block.text):
            tokens = read_tokens(block.text[start:end]) if start <= inside < end else []
            for index, token in enumerate(tokens):
                if token.is_word and token.start <= inside - start < token.end:
                    resolved = resolve_word(tokens, index, search.homonym_types_off)
                    curated = next(filter(None, map(group_of, headwords(resolved.reading))), ())
                    group, note = search.project_groups.group_of(token.key) or (curated, "")
                    return Explanation(_analyzed(text, block, start, token, resolved), group, note)
    return None


def _analyzed(text: str, block: Block, base: int, token: Token, word: Resolved) -> AnalyzedWord:
    start, end = block.span(base + token.start, base + token.end)
    lemma = word.reading.parse.normal_form
    return AnalyzedWord(
        start, end, text[start:end], lemma, word.reading.pos, word.homonym, word.rule
    )
