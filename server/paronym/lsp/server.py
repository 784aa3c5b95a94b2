"""The entry point of `paronym serve`."""

import gc
import logging
import sys


def serve() -> int:
    """Speak LSP on the standard streams until the editor is done; return the exit status."""
    logging.basicConfig(stream=sys.stderr, format="paronym: %(message)s")
    # pygls warns of every request that is cancelled just after its answer.
    logging.getLogger("pygls").setLevel(logging.ERROR)
    # The server opens no connection, and asyncio does without OpenSSL's 5 MB if it finds none.
    sys.modules.setdefault("ssl", None)  # type: ignore[arg-type]

    # Collecting waits for the first underline: see heap.py.
    gc.disable()
    from paronym.lsp.lean_types import import_lean_types

    import_lean_types()
    from paronym.lsp.heap import tune_heap
    from paronym.lsp.session import create_server
    from paronym.lsp.transport import run_on_stdio

    tune_heap()
    server = create_server()
    gc.freeze()
    gc.enable()
    return run_on_stdio(server)
