import subprocess
import sys

# Each in a process of its own, because lsprotocol is imported only once.
LEAN = """
import attrs
from paronym.lsp.lean_types import import_lean_types

define = attrs.define
import_lean_types()
assert attrs.define is define
from lsprotocol import types
assert "Range" not in types.Hover.__init__.__globals__
assert "__repr__" not in vars(types.Hover)
"""
DESCRIBE = """
import attrs
from lsprotocol import converters, types

converter = converters.get_converter()
for cls in vars(types).values():
    if isinstance(cls, type) and attrs.has(cls):
        print(cls, [(it.name, it.type, it.default) for it in attrs.fields(cls)])
span = types.Range(types.Position(1, 2), types.Position(2, 0))
edit = converter.unstructure(types.TextEdit(span, "new"))
print(edit, converter.structure(edit, types.TextEdit).range == span, span.start < span.end)
"""


def test_lean_types_have_the_same_fields_and_the_same_json():
    usual, lean = (
        subprocess.check_output([sys.executable, "-c", it]) for it in (DESCRIBE, LEAN + DESCRIBE)
    )
    assert lean == usual
    assert lean.split()[-2:] == [b"True", b"True"]
