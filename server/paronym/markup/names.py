"""The names that each format goes by."""

from typing import NamedTuple


class Names(NamedTuple):
    # Suffixes and whole file names, in lower case.
    files: str
    # What editors call it, besides the format's own name.
    language_ids: str = ""


DOCUMENTS = {
    "text": Names(".txt .text readme", "plaintext"),
    "markdown": Names(".md .markdown .mdown .mkd .rmd .qmd", "rmd quarto pandoc"),
    "mdx": Names(".mdx", "markdown.mdx"),
    "rst": Names(".rst .rest", "restructuredtext"),
    "asciidoc": Names(".adoc .asciidoc", "asciidoctor"),
    "latex": Names(".tex .ltx", "tex plaintex"),
    "typst": Names(".typ"),
    "po": Names(".po", "gettext"),
    "commit": Names("commit_editmsg merge_msg squash_msg tag_editmsg", "git-commit gitcommit"),
    "html": Names(".html .htm .xhtml", "xhtml"),
}

# The name of a programming language is that of its lexer in Pygments.
LANGUAGES = {
    "bash": Names(".sh .bash .zsh", "sh shellscript zsh"),
    "c": Names(".c"),
    "cpp": Names(".cpp .cc .cxx .h .hpp .hh"),
    "csharp": Names(".cs", "cs"),
    "css": Names(".css"),
    "dart": Names(".dart"),
    "go": Names(".go"),
    "haskell": Names(".hs"),
    "java": Names(".java"),
    "javascript": Names(".js .mjs .cjs"),
    "jsx": Names(".jsx", "javascriptreact"),
    "kotlin": Names(".kt .kts"),
    "lua": Names(".lua"),
    "perl": Names(".pl .pm"),
    "php": Names(".php"),
    "powershell": Names(".ps1 .psm1", "ps1"),
    "python": Names(".py .pyi"),
    "r": Names(".r"),
    "ruby": Names(".rb"),
    "rust": Names(".rs"),
    "scala": Names(".scala"),
    "sql": Names(".sql"),
    "swift": Names(".swift"),
    "toml": Names(".toml"),
    "tsx": Names(".tsx", "typescriptreact"),
    "typescript": Names(".ts .mts .cts"),
    "yaml": Names(".yaml .yml"),
}
