"""What the common commands and environments of LaTeX mean for the prose around them."""

import re
from typing import Literal, NamedTuple

from paronym.text.tokens import PLACEHOLDER

# An argument is part of the sentence, a block of its own, or no prose at all.
Argument = Literal["text", "aside", "hidden"]

HIDDEN_ENVIRONMENTS = (
    "[Vv]erbatim|alltt|lstlisting|minted|comment|filecontents|tikzpicture|picture|algorithmic"
    "|thebibliography"
)
MATH_ENVIRONMENTS = "equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math"


class Command(NamedTuple):
    # The text that it stands for; None if it ends a block.
    reading: str | None
    # The last one repeats.
    arguments: tuple[Argument, ...] = ()


_NAMES = {
    Command("", ("text",)): """
        emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline
        sout hl so mbox fbox text alert enquote textrussian hyperref MakeUppercase ' ` " u
    """,
    Command("", ("hidden", "text")): "textcolor colorbox foreignlanguage hyperlink raisebox",
    Command("", ("aside",)): "footnote footnotetext marginpar thanks todo",
    Command("", ("hidden",)): """
        label index glossary color selectlanguage fontsize phantom usepackage documentclass
        newcommand renewcommand providecommand newenvironment renewenvironment newtheorem
        DeclareMathOperator setlength setcounter addcontentsline hypersetup lstset graphicspath
        input include includegraphics bibliography bibliographystyle vspace
    """,
    Command(""): """
        - / @ bf it em sl sc rm sf bfseries itshape scshape normalfont selectfont tiny scriptsize
        footnotesize small normalsize large Large LARGE huge Huge centering noindent indent
        protect relax nobreak allowbreak footnotemark xspace
    """,
    Command(" ", ("hidden",)): "hspace",
    Command(" "): r", ; : ! \ quad qquad newline linebreak space hfill",
    Command("…"): "dots ldots",
    Command(PLACEHOLDER, ("hidden",)): """
        texttt lstinline mintinline ensuremath ref eqref pageref autoref cref Cref cite citep
        citet autocite parencite textcite gls SI si num textsubscript textsuperscript
    """,
    Command(None, ("aside",)): """
        part chapter section subsection subsubsection paragraph subparagraph title subtitle
        author date caption frametitle epigraph
    """,
    Command(None, ("hidden", "aside")): "begin",
    Command(None, ("hidden",)): "end bibitem",
    Command(None): """
        item par maketitle tableofcontents newpage clearpage hline toprule midrule bottomrule
    """,
}
_COMMANDS = {name: meaning for meaning, names in _NAMES.items() for name in names.split()}
_COMMANDS.update({sign: Command(sign) for sign in "%&$#_{}"} | {" ": Command(" ")})
# Nobody knows what an unknown command prints, so its arguments are checked apart.
_UNKNOWN = Command(PLACEHOLDER, ("aside",))

# Those with a quotation mark are Babel's.
_LIGATURES = {
    **dict.fromkeys(('"---', '"--~', '"--*', "---"), "—"),
    **dict.fromkeys(('"=', '"~'), "-"),
    **dict.fromkeys(("<<", '"<'), "«"),
    **dict.fromkeys((">>", '">'), "»"),
    **dict.fromkeys(("``", "''", ",,", '"`', "\"'"), '"'),
    **dict.fromkeys(('"-', '""', '"|'), ""),
    "--": "–",
    "~": " ",
}
LIGATURE = re.compile("|".join(map(re.escape, _LIGATURES)))


def command(name: str) -> Command:
    return _COMMANDS.get(name, _UNKNOWN)


def read_ligature(ligature: re.Match[str]) -> str:
    return _LIGATURES[ligature[0]]
