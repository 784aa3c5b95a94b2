"""Step two: what the context says for a candidate and for the written word, as named numbers.

Each module here is a kind of evidence, with a function `measure(contests: Contests) -> Features`.
A feature counts once the step `combiner` of the build has given it a weight.
"""

from paronym.scoring.contests import Contests, Features
from paronym.scoring.plugins import modules_of


def measure(contests: Contests) -> Features:
    """A name is its module's, a colon, and the feature's own."""
    return {
        f"{module.__name__.rpartition('.')[2]}: {name}": values
        for module in modules_of(__name__)
        for name, values in module.measure(contests).items()
    }
