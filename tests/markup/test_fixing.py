"""In every format a fix changes prose, and nothing else.

A file in specimens/ has the constructs of one format, with a line of scissors between them.
"""

import ast
import re
from pathlib import Path

import pyromark
import pytest
from docutils.core import publish_doctree

from fix_property import ERRORS, SEEDS, Specimen, check_fixing, fixed_in_plain_text
from paronym.checker import Checker

LATEX_PREAMBLE = r"""\documentclass{article}
\lstnewenvironment{shell}[1][]{\lstset{#1}}{}
\DefineVerbatimEnvironment{терминал}{Verbatim}{}
\newtcblisting[auto counter]{boxed}{listing only}
\newminted[snippet]{python}{}
\newmintinline{sh}{}
\newenvironment{session}
  {\small\verbatim}
  {\endverbatim}
\newenvironment{advice}{\itshape}{}
\excludecomment{draft}
\newtheorem{thm}{Теорема}
\newcommand{\file}[1]{\texttt{#1}}
\lstMakeShortInline@

\begin{document}
"""
FRONT_MATTER = "---\nslug: ⟨key⟩\n---\n"


def specimen(format, **details):
    text = (Path(__file__).parent / "specimens" / f"{format}.txt").read_text("utf-8")
    return Specimen(format, text.removesuffix("\n").split("\n✂\n"), **details)


def rendered_markdown(text):
    return pyromark.html(text, options=pyromark.Options.ENABLE_TABLES)


def docutils_tree(text):
    return publish_doctree(text, settings_overrides={"report_level": 5}).pformat()


def program(format, comment, **details):
    constructs = [f"{comment} ⟨prose⟩", f"{comment} Так: `⟨code⟩`, [[⟨key⟩]]."]
    constructs += [f'a = "⟨code⟩" {comment} ⟨prose⟩', f'a = "{comment} ⟨code⟩"']
    return Specimen(format, constructs, **details)


SPECIMENS = [
    specimen("text"),
    specimen("commit", tail="\n# ------------------------ >8 ------------------------\n+⟨code⟩\n"),
    specimen("markdown", head=FRONT_MATTER, structure=rendered_markdown),
    specimen("mdx", head=FRONT_MATTER),
    specimen("html", head=FRONT_MATTER, structure=lambda text: str(re.findall("<.*?>", text))),
    specimen("rst", structure=docutils_tree),
    specimen("asciidoc", head=FRONT_MATTER),
    specimen("latex", head=LATEX_PREAMBLE, tail="\n\\end{document}\n"),
    specimen("typst"),
    specimen("po"),
    program("python", "#", structure=lambda text: ast.dump(ast.parse(text))),
    program("bash", "#"),
    program("javascript", "//"),
    program("lua", "--"),
]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("specimen", SPECIMENS, ids=lambda specimen: specimen.format)
def test_only_prose_is_fixed(specimen, seed):
    check_fixing(specimen, seed)


def test_the_errors_put_the_property_to_the_test():
    """If none were fixed, or none changed the length of a line, it would hold for nothing."""
    fixed = {error: fixed_in_plain_text(error) for error in ERRORS}
    assert any(len(error) != len(mended) for error, mended in fixed.items())


@pytest.mark.parametrize("construct", ["<p>⟨code⟩</p>", "<p>⟨key⟩</p>", "<pre>⟨prose⟩</pre>"])
def test_the_property_can_fail(construct):
    with pytest.raises(AssertionError):
        check_fixing(Specimen("html", [construct]), 0)


@pytest.mark.parametrize(
    ("format", "opening"),
    [("markdown", "{% highlight c %}"), ("html", "{{< code >}}"), ("text", "```")],
)
def test_what_follows_a_listing_that_is_never_closed_is_checked_but_not_fixed(format, opening):
    (finding,) = Checker().check(f"{opening}\n\nЗима.\n\n{ERRORS[0]}\n", format)
    assert finding.replacements
    assert not finding.is_near_certain
