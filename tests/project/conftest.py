import pytest

from paronym.project import locations


@pytest.fixture(autouse=True)
def user_file(tmp_path_factory, monkeypatch):
    """Keeps the settings of whoever runs the tests out of them."""
    file = tmp_path_factory.mktemp("user") / "paronym" / "paronym.toml"
    monkeypatch.setattr(locations, "user_file", lambda: file)
    return file
