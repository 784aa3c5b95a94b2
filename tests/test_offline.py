"""Nothing opens a network connection, even for a document that asks for one."""

import os
import subprocess
import sys

import pytest

from lsp_client import Client

# The process ends before a socket gets an address.
GUARDED = [
    sys.executable,
    "-c",
    """
import os, sys
NETWORK = {"socket.bind", "socket.connect", "socket.getaddrinfo", "socket.sendto"}
sys.addaudithook(lambda event, _: event in NETWORK and os._exit(99))
from paronym.cli.main import main
sys.exit(main())
""",
]
DOCUMENT = """\
.. raw:: html
   :url: http://example.invalid/page.html

.. csv-table::
   :url: http://example.invalid/table.csv

Он одел пальто.
"""


def test_the_command(tmp_path):
    (tmp_path / "page.rst").write_text(DOCUMENT, "utf-8")
    done = subprocess.run([*GUARDED, "check", "page.rst"], cwd=tmp_path, capture_output=True)
    assert (done.returncode, done.stderr.count(b"Traceback")) == (1, 0)
    assert b"page.rst:7:4" in done.stdout


@pytest.mark.skipif(os.name != "posix", reason="elsewhere asyncio wakes itself over loopback")
def test_the_server(tmp_path):
    with Client(tmp_path, [*GUARDED, "serve"]) as client:
        uri = client.open((tmp_path / "page.rst").as_uri(), DOCUMENT)
        assert [it["code"] for it in client.diagnostics(uri)] == ["paronym"]
