"""From reviewed documents to the few counts that are worth keeping.

Counting every word would make a file larger than the text. So the checker reads the text first,
and only the words that it doubts there, and those that it would put in their place, are kept.
"""

from bisect import bisect_left, bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from paronym.checker import Checker
from paronym.findings import Finding
from paronym.lexicon.line_breaks import read_tokens
from paronym.markup.registry import extract
from paronym.scoring.decision.usage import count_usage, deciding_heads, usage_keys
from paronym.settings import RuleLevel, Settings
from paronym.text.sentences import split_sentences
from paronym.text.tokens import Token

# A word doubted this little in the reviewed text may well raise an alarm in the next one.
_LEAST_DOUBT = 0.02
_BETWEEN_SENTENCES = "\n\n"


@dataclass
class Observations:
    everywhere: Counter[str] = field(default_factory=Counter)
    # The same counts, taken only where the checker had a doubt.
    doubted: Counter[str] = field(default_factory=Counter)
    # The doubted words and their replacements.
    heads: set[str] = field(default_factory=set)

    def add(self, other: "Observations") -> None:
        self.everywhere.update(other.everywhere)
        self.doubted.update(other.doubted)
        self.heads |= other.heads

    def learned(self) -> dict[str, int]:
        """A pair seen once stays only beside a doubted word, so no passage can be rebuilt."""
        repeated = Counter({key: count for key, count in self.everywhere.items() if count > 1})
        counts = repeated | self.doubted
        return {key: counts[key] for key in counts if key.partition("\t")[0] in self.heads}


def doubting(settings: Settings) -> Settings:
    """The settings for the checker that `observe` is given."""
    rules: dict[str, RuleLevel] = {**settings.rules, "spelling": "off", "homonym": "off"}
    threshold = min(settings.threshold, _LEAST_DOUBT)
    return replace(settings, rules=rules, threshold=threshold, learned={})


def observe(checker: Checker, text: str, format: str) -> Observations:
    sentences = list(_sentences(text, format, checker.settings))
    starts = [0]
    for sentence in sentences:
        starts.append(starts[-1] + len(sentence) + len(_BETWEEN_SENTENCES))
    seen = Observations(count_usage(map(read_tokens, sentences)))
    for finding in checker.check(_BETWEEN_SENTENCES.join(sentences)):
        number = bisect_right(starts, finding.start) - 1
        _note_doubt(seen, finding, read_tokens(sentences[number]), starts[number])
    return seen


def _sentences(text: str, format: str, settings: Settings) -> Iterator[str]:
    """Without those that an inline comment silences: they may be errors shown on purpose."""
    prose = extract(text, format, string_literals=settings.string_literals)
    for block in prose.blocks:
        for start, end in split_sentences(block.text):
            if not prose.is_ignored(*block.span(start, end)):
                yield block.text[start:end]


def _note_doubt(seen: Observations, finding: Finding, tokens: list[Token], base: int) -> None:
    first = bisect_right(tokens, finding.start - base, key=lambda token: token.end)
    end = bisect_left(tokens, finding.end - base, key=lambda token: token.start)
    seen.doubted.update(usage_keys(tokens, first, end - first))
    for replacement in finding.replacements:
        seen.heads.update(deciding_heads(tokens[first:end], replacement.text))
