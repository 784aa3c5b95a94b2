"""Imports lsprotocol's 550 classes with less than attrs would make for them.

Compiling their methods is a quarter of the server's start.
"""

from importlib import import_module
from typing import Any

import attrs


def import_lean_types() -> None:
    """Before anything else imports them. They are left with no `==` and no `repr` by field."""
    define = attrs.define

    def define_lean(cls: Any) -> Any:
        # attrs gives each class a copy of all the names in its module: 5 MB in all.
        module, cls.__module__ = cls.__module__, __name__
        lean = define(cls, eq=False, repr=False)
        lean.__module__ = module
        return lean

    attrs.define = define_lean  # type: ignore[assignment]
    try:
        import_module("lsprotocol.types")
    finally:
        attrs.define = define
