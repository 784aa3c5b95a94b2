import numpy as np
import pytest

from paronym import DictionaryError
from paronym.storage import COMPILED, read_arrays, widened, write_arrays

DAMAGE = {
    "is damaged": lambda data: data[:-1] + bytes([data[-1] ^ 1]),
    "is damaged.": lambda data: data[:-9],
    "has format 7": lambda data: data[:8] + b"\7" + data[9:],
    "is not a compiled dictionary": lambda data: b"",
}


@pytest.fixture
def path(tmp_path):
    write_arrays(tmp_path / "test.bin", {"a": np.arange(3, dtype="u1"), "b": np.eye(3)[::-1].T})
    return tmp_path / "test.bin"


def test_arrays_come_back(path):
    arrays = read_arrays(path)
    assert arrays["a"].tolist() == [0, 1, 2]
    assert np.array_equal(arrays["b"], np.eye(3)[::-1].T)


@pytest.mark.parametrize("fault", DAMAGE)
def test_an_unusable_file_is_named_with_the_remedy(path, fault):
    path.write_bytes(DAMAGE[fault](path.read_bytes()))
    with pytest.raises(DictionaryError, match=f"test.bin {fault}.*Reinstall"):
        read_arrays(path)


def test_the_shipped_files_keep_to_their_size():
    sizes = [path.stat().st_size for path in COMPILED.iterdir()]
    assert max(sizes) <= 40e6
    assert sum(sizes) <= 70e6


def test_widening_weights_leaves_them_and_their_neighbours_readable(tmp_path):
    arrays = {name: np.arange(size, dtype=np.float16) for name, size in [("a", 7), ("b", 9000)]}
    write_arrays(tmp_path / "weights.bin", arrays)
    mapped = read_arrays(tmp_path / "weights.bin")
    for name, array in arrays.items():
        assert widened(mapped[name]).dtype == np.float32
        assert np.array_equal(widened(mapped[name]), array)
    assert all(np.array_equal(mapped[name], array) for name, array in arrays.items())
