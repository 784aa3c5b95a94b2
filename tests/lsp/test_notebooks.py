import pytest

from lsp_client import PUSHES, Client, span
from paronym.lsp.uris import notebook_of

WRONG = "Он одел пальто."


@pytest.fixture
def two_projects(tmp_path):
    first, second = tmp_path / "первый", tmp_path / "второй"
    first.mkdir()
    (first / "paronym.toml").write_text('accept = ["одеть"]', "utf-8")
    folders = [{"uri": folder.as_uri(), "name": folder.name} for folder in (first, second)]
    capabilities = {"notebookDocument": {"synchronization": {}}}
    with Client(tmp_path / "home", capabilities=capabilities, workspaceFolders=folders) as client:
        yield client, second
        assert client.log == ""


def accept(client, uri):
    return client.apply(uri, next(it for it in client.actions(uri, "одел") if "command" in it))


@pytest.mark.parametrize("scheme", ["vscode-notebook-cell:", "file://"])
def test_a_cell_sent_as_a_document_belongs_to_its_notebook(two_projects, scheme):
    client, project = two_projects
    notebook = (project / "урок.ipynb").as_uri().replace("file://", scheme)
    prose = client.open(f"{notebook}#W0sZmlsZQ%3D%3D", WRONG, "markdown")
    code = client.open(f"{notebook}#W1sZmlsZQ%3D%3D", "x = 1  # Она одела пальто.", "python")
    assert (client.underlined(prose), client.underlined(code)) == (["одел"], ["одела"])
    assert accept(client, prose) == (project / "paronym.toml").as_uri()
    assert client.underlined(prose) == client.underlined(code) == []


def test_a_notebook_is_followed_through_its_changes(two_projects):
    client, project = two_projects
    notebook = {"uri": (project / "урок.ipynb").as_uri(), "version": 1}

    def cell(uri, language):
        client.texts[uri], client.versions[uri] = WRONG, 1
        return {"uri": uri, "languageId": language, "version": 1, "text": WRONG}

    def change(**cells):
        client.notify(
            "notebookDocument/didChange", notebookDocument=notebook, change={"cells": cells}
        )

    cells = [{"kind": 1, "document": "cell:1"}, {"kind": 3, "document": "cell:2"}]
    client.notify(
        "notebookDocument/didOpen",
        notebookDocument=notebook | {"notebookType": "jupyter-notebook", "cells": cells},
        cellTextDocuments=[cell("cell:1", "markdown"), cell("cell:2", "unheard-of")],
    )
    assert (client.underlined("cell:1"), client.underlined("cell:2")) == (["одел"], [])

    client.versions["cell:1"] = 2
    fix = {"range": span(WRONG, 3, 4), "text": "на"}
    change(textContent=[{"document": {"uri": "cell:1", "version": 2}, "changes": [fix]}])
    assert client.diagnostics("cell:1") == []

    array = {"start": 1, "deleteCount": 1, "cells": [{"kind": 1, "document": "cell:3"}]}
    opened, closed = [cell("cell:3", "markdown")], [{"uri": "cell:2"}]
    change(structure={"array": array, "didOpen": opened, "didClose": closed})
    assert client.wait_for(PUSHES) == {"uri": "cell:2", "diagnostics": []}
    assert client.underlined("cell:3") == ["одел"]
    assert accept(client, "cell:3") == (project / "paronym.toml").as_uri()
    assert client.underlined("cell:3") == []

    closed = [{"uri": "cell:1"}, {"uri": "cell:3"}]
    client.notify("notebookDocument/didClose", notebookDocument=notebook, cellTextDocuments=closed)
    assert client.take(PUSHES)[-2:] == [it | {"diagnostics": []} for it in closed]


@pytest.mark.parametrize(
    ("cell", "notebook"),
    [
        ("/c%3A/a.ipynb#W0sZmlsZQ%3D%3D", "file:///c%3A/a.ipynb"),
        ("//share/a.ipynb#W0sZmlsZQ%3D%3D", "file://share/a.ipynb"),
        ("//ssh-remote%2Bbox/a.ipynb#W0sdnNjb2RlLXJlbW90ZQ%3D%3D", "file:///a.ipynb"),
        ("Untitled-1.ipynb?jupyter-notebook#W0sdW50aXRsZWQ%3D", "untitled:Untitled-1.ipynb"),
    ],
)
def test_the_address_of_a_cell_names_its_notebook(cell, notebook):
    assert notebook_of(f"vscode-notebook-cell:{cell}") == notebook
