import subprocess
import sys

# In a process of its own, because it changes lsprotocol's classes.
SCRIPT = """
import attrs
from lsprotocol import types
from paronym.lsp.heap import _drop_unused_globals

classes = [it for it in vars(types).values() if isinstance(it, type) and attrs.has(it)]
methods = [it for cls in classes for it in vars(cls).values() if hasattr(it, "__globals__")]
def reachable():
    return [it.__globals__.keys() & it.__code__.co_names for it in methods]

before = reachable()
_drop_unused_globals()
assert reachable() == before
assert "Range" not in types.Position.__init__.__globals__
assert types.Position(1, 2) < types.Position(2, 0)
"""


def test_the_protocol_classes_keep_every_name_that_they_use():
    subprocess.run([sys.executable, "-c", SCRIPT], check=True)
