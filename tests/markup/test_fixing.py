"""In every format a fix changes prose, and nothing else."""

import pytest

from fix_property import ERRORS, SEEDS, Specimen, check_fixing, fixed_in_plain_text

SPECIMENS = [
    Specimen("html", ["<p title='⟨code⟩'>⟨prose⟩</p>", "<pre>⟨code⟩</pre>"]),
]


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("specimen", SPECIMENS, ids=lambda specimen: specimen.format)
def test_only_prose_is_fixed(specimen, seed):
    check_fixing(specimen, seed)


def test_the_errors_put_the_property_to_the_test():
    """If none were fixed, or none changed the length of a line, it would hold for nothing."""
    fixed = {error: fixed_in_plain_text(error) for error in ERRORS}
    assert any(len(error) != len(mended) for error, mended in fixed.items())


@pytest.mark.parametrize("construct", ["<p>⟨code⟩</p>", "<p>⟨key⟩</p>", "<pre>⟨prose⟩</pre>"])
def test_the_property_can_fail(construct):
    with pytest.raises(AssertionError):
        check_fixing(Specimen("html", [construct]), 0)
