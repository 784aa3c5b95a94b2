"""`paronym serve`: the language server."""

from argparse import SUPPRESS, ArgumentParser, Namespace


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("--stdio", action="store_true", help="the only transport, so optional")
    # VS Code's client library adds it. The same id comes again in the `initialize` request.
    parser.add_argument("--clientProcessId", help=SUPPRESS)


def run(arguments: Namespace) -> int:
    from paronym.lsp.server import serve

    return serve()
