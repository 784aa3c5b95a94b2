"""What the server offers to an editor, as JSON: see converter.py for why."""

from typing import Any

from lsprotocol.types import TextDocumentSyncKind

from paronym.lsp.actions import FIX_ALL, QUICK_FIX
from paronym.lsp.commands import ACCEPT, APPLY_EDIT, IGNORE_PAIR, OPEN_DICTIONARY
from paronym.lsp.diagnostics import SOURCE
from paronym.lsp.editor import Editor


def capabilities_for(editor: Editor) -> dict[str, Any]:
    commands = [ACCEPT, IGNORE_PAIR, OPEN_DICTIONARY]
    offers: dict[str, Any] = {
        "positionEncoding": editor.position_encoding,
        "textDocumentSync": {
            "openClose": True,
            "change": TextDocumentSyncKind.Incremental,
            "save": True,
        },
        "hoverProvider": True,
        "codeActionProvider": {"codeActionKinds": [QUICK_FIX, FIX_ALL]},
        "executeCommandProvider": {"commands": commands},
        "workspace": {"workspaceFolders": {"supported": True, "changeNotifications": True}},
    }
    if not editor.takes_action_literals:
        offers["codeActionProvider"] = True
        commands.append(APPLY_EDIT)
    if editor.syncs_notebooks:
        offers["notebookDocumentSync"] = {"notebookSelector": [{"notebook": "*"}]}
    if editor.pulls_diagnostics:
        offers["diagnosticProvider"] = {
            "identifier": SOURCE,
            "interFileDependencies": False,
            "workspaceDiagnostics": False,
        }
    return offers
