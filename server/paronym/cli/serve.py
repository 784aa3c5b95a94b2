"""`paronym serve`: the language server."""

from argparse import SUPPRESS, ArgumentParser, Namespace

from paronym.cli.blas import use_one_thread


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="the only transport, so optional")
    # VS Code's client library adds it. The same id comes again in the `initialize` request.
    parser.add_argument("--clientProcessId", help=SUPPRESS)


def run(arguments: Namespace) -> int:
    # A sentence is too small to share out, and waiting threads would spin beside the editor.
    use_one_thread()
    from paronym.lsp.server import serve

    return serve()
