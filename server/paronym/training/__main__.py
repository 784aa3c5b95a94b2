"""Rebuilds dictionaries/ru/compiled. docs/dictionaries.md describes the inputs."""

import sys
from argparse import ArgumentParser, Namespace
from importlib import import_module
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from paronym.errors import ParonymError
from paronym.storage import COMPILED
from paronym.training.inputs import Inputs

# The file that each step writes, and its module. A step may read what the earlier ones wrote.
STEPS = {
    "letter_pairs": "letter_pairs",
    "letters": "letters",
    "derivation": "derivation",
    "morphemes": "segmenter",
    "affixes": "affixes",
    "curated": "curated",
    "tagger": "tagger",
    "vocabulary": "vocabulary",
    "form_neighbours": "forms",
    "ngrams": "ngrams",
    "collocations": "syntax.collocations",
    "gap_model": "gap_model.train",
    "errors": "errors.counting",
    "candidates": "candidates",
    "detector": "detector.train",
    "combiner": "calibration.combiner",
}
_NEED_NATASHA = {"tagger", "collocations", "gap_model", "detector"}


def main() -> int:
    arguments = _parse_arguments()
    try:
        inputs = _inputs(arguments)
        for step in (step for step in STEPS if step in (arguments.only or STEPS)):
            print(f"building {step}", file=sys.stderr)
            builder = import_module(f"paronym.training.{STEPS[step]}")
            options = {"suffix_limits": arguments.suffix_limits} if step == "affixes" else {}
            builder.build(inputs, **{name: value for name, value in options.items() if value})
    except ModuleNotFoundError as error:
        print(f"{error}; install the `training` extra", file=sys.stderr)
    except (ParonymError, OSError, BadZipFile) as error:
        print(error, file=sys.stderr)
    else:
        return 0
    return 2


def _parse_arguments() -> Namespace:
    parser = ArgumentParser("python -m paronym.training", description=__doc__)
    add = parser.add_argument
    add("--corpus", type=Path, required=True, help="a folder of .txt or .txt.bz2 files")
    add("--lexicon", type=Path, required=True, help="the folder of word lists")
    add("--edits", type=Path, help="proofreaders' edits, for the error model")
    add("--natasha", type=Path, help="the natasha wheel, for its vectors, tagger and parser")
    add("--work", type=Path, default=Path("build/training"), help="for caches and checkpoints")
    add("--only", nargs="+", choices=STEPS, metavar="STEP", help=f"of {', '.join(STEPS)}")
    add(
        "--suffix-limits",
        nargs="+",
        type=int,
        metavar="N",
        help="the most suffixes that affix paronyms may differ in, with 0, 1, ... prefixes apart",
    )
    arguments = parser.parse_args()
    if not arguments.natasha and _NEED_NATASHA & set(arguments.only or STEPS):
        parser.error(f"the steps {', '.join(sorted(_NEED_NATASHA))} need --natasha")
    return arguments


def _inputs(arguments: Namespace) -> Inputs:
    for folder in (arguments.corpus, arguments.lexicon):
        if not folder.is_dir():
            raise ParonymError(f"{folder}: no such folder")
    arguments.work.mkdir(parents=True, exist_ok=True)
    if arguments.natasha:
        # Unpacked and not installed: its pymorphy2 would overwrite a module of pymorphy3.
        with ZipFile(arguments.natasha) as wheel:
            wheel.extractall(arguments.work, [it for it in wheel.namelist() if it.endswith(".tar")])
    natasha = arguments.work / "natasha" / "data"
    edits = arguments.edits or arguments.lexicon.parent / "edits.jsonl.bz2"
    return Inputs(arguments.corpus, arguments.lexicon, edits, natasha, arguments.work, COMPILED)


if __name__ == "__main__":
    sys.exit(main())
