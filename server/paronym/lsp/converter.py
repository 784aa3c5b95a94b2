"""Reads the editor's JSON leniently: what is not understood is ignored.

lsprotocol refuses a whole message for one value that it does not know, even in a part that we never
read. It also compiles a reader for every type inside a message, which delays the first underline.
"""

from functools import cache
from typing import TYPE_CHECKING, Any

from lsprotocol import types
from pygls.protocol import default_converter

from paronym.lsp.diagnostics import SOURCE
from paronym.lsp.json_fields import field, list_field

if TYPE_CHECKING:
    from cattrs import Converter

# Their handlers get the JSON as it came.
_LEFT_AS_JSON = (
    types.InitializeParams,
    types.InitializedParams,
    types.DidChangeConfigurationParams,
    types.DidChangeWatchedFilesParams,
    types.DidChangeWorkspaceFoldersParams,
    types.DidSaveTextDocumentParams,
    types.ExecuteCommandParams,
)
_LARGEST_UINTEGER = 2**31 - 1


@cache
def converter() -> "Converter":
    lenient: Converter = default_converter()  # type: ignore[no-untyped-call]
    for params in _LEFT_AS_JSON:
        lenient.register_structure_hook(params, lambda json, _: json)
    lenient.register_structure_hook(types.Position, _position)
    lenient.register_structure_hook(types.CodeActionContext, _code_action_context)
    lenient.register_structure_hook(types.NotebookCell, _notebook_cell)
    lenient.register_unstructure_hook(types.Diagnostic, _diagnostic_as_json)
    return lenient


def _position(json: Any, _: object = None) -> types.Position:
    """Editors write "the end" as any huge number, and some as -1."""
    numbers = int(json["line"]), int(json["character"])
    return types.Position(
        *(n if 0 <= n < _LARGEST_UINTEGER else _LARGEST_UINTEGER for n in numbers)
    )


def _code_action_context(json: Any, _: object) -> types.CodeActionContext:
    """Without the diagnostics of other servers."""
    own = (it for it in list_field(json, "diagnostics") if field(it, "source") == SOURCE)
    ranges = (
        types.Range(*map(_position, (it["range"]["start"], it["range"]["end"]))) for it in own
    )
    diagnostics = [types.Diagnostic(where, "", source=SOURCE) for where in ranges]
    return types.CodeActionContext(diagnostics, list(map(str, list_field(json, "only"))))


def _notebook_cell(json: Any, _: object) -> types.NotebookCell:
    """A cell's language says how to read it, so its kind is of no account."""
    return types.NotebookCell(types.NotebookCellKind.Code, json["document"])


def _diagnostic_as_json(diagnostic: types.Diagnostic) -> dict[str, Any]:
    """Several times as fast as the general way, and all of a book's go out on each keystroke."""
    start, end = diagnostic.range.start, diagnostic.range.end
    return {
        "range": {
            "start": {"line": start.line, "character": start.character},
            "end": {"line": end.line, "character": end.character},
        },
        "message": diagnostic.message,
        "severity": diagnostic.severity,
        "code": diagnostic.code,
        "source": diagnostic.source,
    }
