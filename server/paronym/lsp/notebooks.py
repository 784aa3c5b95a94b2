"""Notebooks. Each cell is an open document that belongs to its notebook's file."""

from collections.abc import Iterable

from lsprotocol import types

from paronym.lsp.open_documents import OpenDocuments


class Notebooks:
    def __init__(self, documents: OpenDocuments) -> None:
        self._documents = documents

    def open(self, params: types.DidOpenNotebookDocumentParams) -> None:
        for cell in params.cell_text_documents:
            self._documents.open(cell, params.notebook_document.uri)

    def change(self, params: types.DidChangeNotebookDocumentParams) -> None:
        if not (cells := params.change.cells):
            return
        if structure := cells.structure:
            # Closed first: a cell whose language has changed is in both lists.
            self._close(structure.did_close or ())
            for cell in structure.did_open or ():
                self._documents.open(cell, params.notebook_document.uri)
        for content in cells.text_content or ():
            self._documents.change(content.document, content.changes)

    def close(self, params: types.DidCloseNotebookDocumentParams) -> None:
        self._close(params.cell_text_documents)

    def _close(self, cells: Iterable[types.TextDocumentIdentifier]) -> None:
        for cell in cells:
            self._documents.close(cell.uri)
