import shutil

import pytest

from lsp_client import Client


@pytest.fixture(scope="session")
def shared_client(tmp_path_factory):
    home = tmp_path_factory.mktemp("home")
    capabilities = {"workspace": {"workspaceEdit": {"documentChanges": True}}}
    with Client(home, capabilities=capabilities) as client:
        yield client, home


@pytest.fixture
def client(shared_client):
    """An editor that takes pushed diagnostics and watches no files. One server serves all tests."""
    client, home = shared_client
    yield client
    for uri in list(client.texts):
        client.close(uri)
    client.take("")
    client.unread.clear()
    for folder in home.iterdir():
        shutil.rmtree(folder)
    assert client.log == ""
