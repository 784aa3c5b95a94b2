"""What the common commands and environments of LaTeX mean for the prose around them."""

import re
from typing import Literal, NamedTuple

from paronym.text.tokens import PLACEHOLDER

# An argument is part of the sentence, a block of its own, or no prose at all.
Argument = Literal["text", "aside", "hidden"]

HIDDEN_ENVIRONMENTS = (
    r"\w*[Vv]erbatim\w*|alltt|lstlisting|minted|tcblisting|comment|filecontents|tikzpicture|picture"
    "|algorithmic|thebibliography|code|[a-z]+code|sageblock|Sinput|Soutput|asy|circuitikz|tikzcd"
)
MATH_ENVIRONMENTS = (
    "equation|align|alignat|flalign|gather|multline|eqnarray|displaymath|math|dmath|IEEEeqnarray"
)
# Any other may be a listing that is defined in another file.
PROSE_ENVIRONMENT = re.compile(
    r"(?:document|abstract|itemize|enumerate|description|list|quote|quotation|verse|center"
    "|flush(?:left|right)|minipage|(?:sub|wrap|sideways)?(?:figure|table)|tabular[xy]?|longtable"
    "|titlepage|multicols|frame|(?:alert|example)?block|columns?|theorem|lemma|corollary|proof"
    "|proposition|definition|remark|example|exercise|problem|solution|otherlanguage|russian"
    r"|appendi(?:x|ces)|letter|landscape|spacing|sloppypar|small|footnotesize|tcolorbox)\*?"
)
# Their argument is verbatim, in braces or between two like signs.
CODE_COMMANDS = "[Vv]erb|spverb|lstinline|url|nolinkurl|path"
# What is struck out may not belong to its sentence.
DOUBTFUL_COMMANDS = frozenset({"sout", "st", "xout"})


class Command(NamedTuple):
    # The text that it stands for; None if it ends a block.
    reading: str | None
    # The last one repeats.
    arguments: tuple[Argument, ...] = ()


_NAMES = {
    Command("", ("text",)): """
        emph textbf textit textsl textsc textsf textrm textup textmd textnormal underline uline
        sout st xout added hl so mbox fbox text alert enquote textrussian hyperref MakeUppercase
        ' ` " u
    """,
    Command("", ("hidden", "text")): """
        textcolor colorbox foreignlanguage hyperlink hypertarget raisebox
    """,
    Command("", ("text", "hidden")): "replaced texorpdfstring",
    Command("", ("aside",)): "footnote footnotetext marginpar thanks todo deleted",
    Command("", ("hidden",)): """
        label index glossary color selectlanguage fontsize phantom usepackage documentclass
        newcommand renewcommand providecommand newenvironment renewenvironment newtheorem
        DeclareMathOperator setlength setcounter addcontentsline hypersetup lstset graphicspath
        input include includegraphics bibliography bibliographystyle vspace
        lstnewenvironment DefineVerbatimEnvironment newtcblisting newminted lstinputlisting
        inputminted NewDocumentCommand NewDocumentEnvironment DeclareRobustCommand nocite
        addbibresource includeonly subfile pagestyle thispagestyle definecolor newglossaryentry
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
        citet autocite parencite textcite gls SI si num textsubscript textsuperscript nameref vref
        Gls glspl acrshort acrlong acrfull footcite citeauthor citeyear code
    """,
    Command(None, ("aside",)): """
        part chapter section subsection subsubsection paragraph subparagraph title subtitle
        author date caption frametitle epigraph
    """,
    Command(None, ("hidden",)): "begin end bibitem",
    Command(None): """
        item par maketitle tableofcontents newpage clearpage hline toprule midrule bottomrule
    """,
}
COMMANDS = {name: meaning for meaning, names in _NAMES.items() for name in names.split()}
COMMANDS.update({sign: Command(sign) for sign in "%&$#_{}"} | {" ": Command(" ")})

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


def read_ligature(ligature: re.Match[str]) -> str:
    return _LIGATURES[ligature[0]]
