"""The version of the installed distribution."""

from importlib import metadata


def version() -> str:
    try:
        return metadata.version("paronym-lsp")
    except metadata.PackageNotFoundError:
        return "0+uninstalled"
