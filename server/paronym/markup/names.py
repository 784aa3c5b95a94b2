"""The names that each format goes by."""

from typing import NamedTuple


class Names(NamedTuple):
    # Suffixes and whole file names, in lower case.
    files: str
    # What editors call it, besides the format's own name.
    language_ids: str = ""
    # Its syntax under `formats`, unless that is the SYNTAX of a module of the format's name.
    reader: str = ""


DOCUMENTS = {
    "text": Names(".txt .text readme", "plaintext", "plain:SYNTAX"),
    "markdown": Names(".md .markdown .mdown .mkd .rmd .qmd", "rmd quarto pandoc"),
    "mdx": Names(".mdx", "markdown.mdx"),
    "rst": Names(".rst .rest", "restructuredtext"),
    "asciidoc": Names(".adoc .asciidoc", "asciidoctor"),
    "latex": Names(".tex .ltx", "tex plaintex"),
    "typst": Names(".typ"),
    "po": Names(".po", "gettext"),
    "commit": Names("commit_editmsg merge_msg squash_msg tag_editmsg", "git-commit gitcommit"),
    "html": Names(".html .htm .xhtml", "xhtml"),
    "org": Names(".org", "orgmode"),
    "notebook": Names(".ipynb", "jupyter", "notebook:syntax_of"),
    "srt": Names(".srt", "subrip", "subtitles:SRT"),
    "vtt": Names(".vtt", "webvtt", "subtitles:VTT"),
}

# Those with no files of their own are told by their place or their content: see `recognition.py`.
RESOURCES = {
    "json": Names(".json .jsonc", "jsonc", "resources.json:DATA"),
    "json-translations": Names(".arb", "arb", "resources.json:TRANSLATIONS"),
    "yaml": Names(".yaml .yml", "", "resources.yaml:DATA"),
    "yaml-translations": Names("", "", "resources.yaml:TRANSLATIONS"),
    "properties": Names(".properties", "java-properties jproperties", "resources.properties:DATA"),
    "properties-translations": Names("", "", "resources.properties:TRANSLATIONS"),
    "fluent": Names(".ftl", "", "resources.fluent:SYNTAX"),
    "android": Names("strings.xml plurals.xml arrays.xml", "", "resources.xml:ANDROID"),
    "qt": Names("", "", "resources.xml:QT"),
    "xliff": Names(".xlf .xliff", "", "resources.xml:XLIFF"),
    "xml": Names("", "", "resources.xml:DATA"),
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
}

KNOWN = {**DOCUMENTS, **RESOURCES, **LANGUAGES}
BY_FILE = {file: name for name, known in KNOWN.items() for file in known.files.split()}
BY_LANGUAGE_ID = {
    language_id: name
    for name, known in KNOWN.items()
    for language_id in (name, *known.language_ids.split())
}
