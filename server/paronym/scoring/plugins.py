"""A package whose every module takes part, so that a new one needs no registering."""

from functools import cache
from importlib import import_module
from pkgutil import iter_modules
from types import ModuleType


@cache
def modules_of(package: str) -> list[ModuleType]:
    names = sorted(it.name for it in iter_modules(import_module(package).__path__))
    return [import_module(f"{package}.{name}") for name in names]
