"""Finds Russian errors where the wrong word is a real word.

The names in `__all__` are the public API; every other module may change between releases.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from paronym.checker import Checker
    from paronym.errors import DictionaryError, DocumentError
    from paronym.findings import Finding, Replacement
    from paronym.settings import Settings


__all__ = ["Checker", "DictionaryError", "DocumentError", "Finding", "Replacement", "Settings"]

_MODULES = {
    "Checker": "checker",
    "DictionaryError": "errors",
    "DocumentError": "errors",
    "Finding": "findings",
    "Replacement": "findings",
    "Settings": "settings",
}


def __getattr__(name: str) -> Any:
    # Lazy, so that `paronym --help` and the server's handshake do not wait for numpy.
    if name not in _MODULES:
        raise AttributeError(f"module 'paronym' has no attribute {name!r}")
    return getattr(import_module(f"paronym.{_MODULES[name]}"), name)
