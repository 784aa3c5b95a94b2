import re

from paronym.markup.collector import Collector
from paronym.markup.formats.markdown import scan_markdown
from paronym.markup.prose import Block


def words_to_fix_unseen(fragment):
    blocks = [Block(excerpt, 0) for excerpt in fragment.blocks]
    words = [(block, word) for block in blocks for word in re.finditer(r"\w+", block.text)]
    return [word[0] for block, word in words if block.may_fix_unseen(*word.span())]


def test_a_protected_span_is_prose_but_is_not_fixed_unseen():
    collector = Collector("раз два три")
    collector.keep(0, 11)
    collector.protect(4, 7)
    fragment = collector.finish()
    assert fragment.blocks[0].is_verbatim(4, 7)
    assert words_to_fix_unseen(fragment) == ["раз", "три"]


def test_protection_covers_an_excerpt_read_as_another_format():
    collector = Collector("a = раз *два*\n\nтри")
    collector.protect(8, 13)
    collector.keep(4, 18)
    collector.add(scan_markdown(collector.excerpt()))
    assert words_to_fix_unseen(collector.finish()) == ["раз", "три"]
