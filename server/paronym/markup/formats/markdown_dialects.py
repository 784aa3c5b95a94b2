"""Rewrites MkDocs, MyST, Pandoc, Obsidian and templates as the CommonMark of the same shape."""

import re
from collections.abc import Callable

from paronym.markup.collector import CYRILLIC
from paronym.markup.formats.sphinx import ADMONITION
from paronym.markup.formats.templates import TEMPLATE_TAG, rewrite_template_tag
from paronym.markup.rewriting import Rewriter
from paronym.text.hyphenation import ends_in_half_a_word
from paronym.text.tokens import PLACEHOLDER

# An empty heading: it ends a paragraph, and nothing else.
_BLOCK_BREAK = "#"
# The name of an outer group is a key of `_REWRITERS`; the other matches are only stepped over.
_CONSTRUCT = re.compile(
    r"""
      ^ [ \t>]*+ (?: (?: [-*+] | \d{1,9}[.)] ) [ ]++ )? (?:
          (?P<marks> `{3,}+ (?=[^`\n]*+$) | ~{3,}+ )
            (?s:.*?) (?: \n [ \t>]*+ (?P=marks) [`~]*+ [ \t]*+ $ | \Z )
        | (?P<code> (?P<colons> :{3,}+ ) [ ]? \{ (?: code[\w-]*+ | sourcecode | literalinclude
              | math | raw | mermaid | graphviz | uml | toctree | csv-table | eval-rst ) \}
            (?s:.*?) (?: \n [ \t>]*+ (?P=colons) :*+ [ \t]*+ $ | (?P<unclosed>\Z) ) )
        | (?P<admonition> (?: !!! | \?\?\?\+? ) [ ]? (?=\w) [A-Za-z -]*+ | ===[!+]{0,2} [ ] (?=") )
        | (?P<container> (?: :{3,}+ | /{3,}+ (?=[ ][a-z]|[ ]*$) ) [ ]*+
              (?: \{ (?P<directive>[^{}\n]*+) \} | [A-Za-z][\w-]*+ )? [ |]*+ )
        | (?P<callout> \[! [\w-]++ \] [+-]? )
        | (?P<definition> [:~] (?=[ \t]++\S) )
        | (?P<target> \( [^()\n]++ \) = (?=[ ]*+$) | --8<-- .* | \*\[ [^\[\]\n]++ \]: )
      )
    | \\ [^\w\s] | <!-- (?s: (?!<!--) . ){0,2000}? -->
    | (?P<page_break> (?<=[а-яё]-) [ ]*+ \n \s++ (?<=\n) (?=[а-яё]) )
    | (?P<role> \{ [a-z][\w:+-]{0,40}+ \} (?=`) )
    | (?<!`) (?P<ticks> `++ ) (?: [^`\n] | \n(?![ \t]*+\n) | (?!(?P=ticks)(?!`)) `++ ){1,2000}+
        (?P=ticks)
    | \$\$ [^$]{1,2000}+ \$\$
    | (?P<dollar> \$ (?=\S) (?P<formula> [^$]{1,1000}+ ) (?<=\S) \$ )
    | (?P<wikilink> (?P<embed>!)? \[\[ [^\[\]|\n]{1,500}+ (?: \| (?P<alias>[^\[\]\n]{1,500}+) )?
        \]\] (?!\() )
    | (?P<citation> \[ [^\[\]@\n]{0,80}+ (?<!\w) @\w [^\[\]]{0,200}+ \] (?![(\[]) )
    | (?P<footnote> \[\^ [^\[\]\s]{1,80}+ \] (?!:) | (?<=\S) \[\^ [^\[\]\s]{1,80}+ \] )
    | (?P<attributes> \{ (?: :[ ]*+ | [ ]?(?=[.\#][^\W\d]|[a-z-]++=) ) [^{}\n]{1,500}+ \} )
    | (?P<hidden> (?<![\w%]) %% (?s: (?!%%) . ){1,2000}+ %% | \{>> [^{}]{0,2000}? <<\} )
    | (?P<change> \{ (?P<sign> \+\+ | -- | ~~ ) (?P<changed>[^{}]{1,2000}?) (?P=sign) \} )
    | (?P<mark> \{== | ==\} | (?<![=^]) (?: (?<=\S) (?:==|\^\^) | (?:==|\^\^) (?=\S) ) (?![=^])
        | (?<![\w+]) \+\+ (?=[А-яЁё]) | (?<=[А-яЁё.!?]) \+\+ (?![\w+]) )
    |"""
    + TEMPLATE_TAG,
    re.VERBOSE | re.MULTILINE,
)
# Every construct has one of these, and most paragraphs have none.
_HINT = re.compile(r"[{\[$=^%+~]|!!!|\?\?\?|///|8<|- *\n|^[ \t>]*:", re.M)
_TITLE = re.compile(r'"(?P<title>.*)"(?=[ ]*$)|\[(?P<bracketed>.*)\](?=[ ]*$)', re.M)
_OPTIONS = re.compile(r"(?:\n[ \t>]*+:[\w-]++:.*)++")
_REST_OF_LINE = re.compile(".*")
_BRACKETS = re.compile(r"\[[^\[\]]{1,1000}+\](?![({\[])")
_AFTER_AMOUNT = re.compile(r"(?:\d\s?|US)\Z")
_RUSSIAN_WORDS = re.compile(r"[а-яё],?\s[а-яё]")


def rewrite_dialects(rewriter: Rewriter) -> None:
    rewriter.is_cut_short = ends_in_half_a_word(rewriter.text, len(rewriter.text.rstrip()))
    if not _HINT.search(rewriter.text):
        return
    for brackets in _BRACKETS.finditer(rewriter.text):
        # It is a link if some included file defines it, or, for Pandoc, a heading does.
        rewriter.collector.protect(*brackets.span())
    while construct := rewriter.search(_CONSTRUCT):
        if rewrite := _REWRITERS.get(construct.lastgroup):
            rewrite(rewriter, construct)


def _as(text: str) -> Callable[[Rewriter, re.Match[str]], None]:
    return lambda rewriter, match: rewriter.replace(*match.span(match.lastgroup or 0), text)


def _code(rewriter: Rewriter, match: re.Match[str]) -> None:
    rewriter.replace(*match.span("code"), _BLOCK_BREAK)
    rewriter.is_cut_short |= match["unclosed"] is not None


def _admonition(rewriter: Rewriter, match: re.Match[str]) -> None:
    """A list item has an indented body too. The title becomes a heading in it."""
    rewriter.replace(*match.span("admonition"), "-  # ")
    _unquote_title(rewriter)


def _container(rewriter: Rewriter, match: re.Match[str]) -> None:
    rewriter.replace(*match.span("container"), "# ")
    line = _REST_OF_LINE.match(rewriter.text, match.end())
    assert line is not None
    if match["directive"] and not ADMONITION.fullmatch(match["directive"]):
        rewriter.replace(*line.span(), "")
    _unquote_title(rewriter)
    if match["directive"] and (options := _OPTIONS.match(rewriter.text, line.end())):
        rewriter.replace(*options.span(), "")


def _unquote_title(rewriter: Rewriter) -> None:
    if title := _TITLE.match(rewriter.text, rewriter.position):
        rewriter.replace(title.start(), title.start() + 1, "")
        rewriter.replace(title.end() - 1, title.end(), "")


def _dollar(rewriter: Rewriter, match: re.Match[str]) -> None:
    """Two prices, or two variables of a shell, are not the ends of a formula."""
    text, start, formula = rewriter.text, match.start(), match["formula"]
    is_currency = (
        _AFTER_AMOUNT.search(text, max(start - 2, 0), start) is not None
        and not formula[0].isalnum()
    ) or formula[0] in ",.;:)/"
    opens_another = text[match.end() : match.end() + 1].isalnum()
    is_price = formula[0].isdigit() and "\\" not in formula and _RUSSIAN_WORDS.search(formula)
    if "\n\n" in formula or (
        (is_currency or opens_another or is_price) and CYRILLIC.search(formula)
    ):
        rewriter.replace(start, start + 1, "\\$")
        rewriter.position = start + 1


def _wikilink(rewriter: Rewriter, match: re.Match[str]) -> None:
    if match["embed"] or not CYRILLIC.search(match["alias"] or ""):
        rewriter.replace(*match.span(), PLACEHOLDER)
    else:
        # In the wikis of GitHub and GitLab it is the second part that names the page.
        rewriter.collector.protect(*match.span())
        _keep_only(rewriter, match, "alias")


def _attributes(rewriter: Rewriter, match: re.Match[str]) -> None:
    """A span, [text]{.class}, becomes a link."""
    is_span = rewriter.text.endswith("]", 0, match.start())
    rewriter.replace(*match.span(), "()" if is_span else "")


def _change(rewriter: Rewriter, match: re.Match[str]) -> None:
    """An edit in CriticMarkup."""
    if match["sign"] == "++":
        _keep_only(rewriter, match, "changed")
    else:
        rewriter.replace(*match.span(), PLACEHOLDER)


def _keep_only(rewriter: Rewriter, match: re.Match[str], group: str) -> None:
    rewriter.replace(match.start(), match.start(group), "")
    rewriter.replace(match.end(group), match.end(), "")


_REWRITERS: dict[str | None, Callable[[Rewriter, re.Match[str]], None]] = {
    "code": _code,
    "admonition": _admonition,
    "container": _container,
    "callout": _as("# "),
    "definition": _as("-"),
    "target": _as("# "),
    "page_break": _as("\n"),
    "role": _as(""),
    "dollar": _dollar,
    "wikilink": _wikilink,
    "citation": _as(PLACEHOLDER),
    "footnote": _as(""),
    "attributes": _attributes,
    "hidden": _as(""),
    "change": _change,
    "mark": _as(""),
    "template": lambda rewriter, tag: rewrite_template_tag(rewriter, *tag.span(), _BLOCK_BREAK),
}
