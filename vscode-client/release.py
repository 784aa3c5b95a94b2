"""Builds the wheel, the sdist and the .vsix, which carries that wheel, into dist/.

Needs Node 20 or newer and `pip install build`.
"""

import shutil
import subprocess
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

CLIENT = Path(__file__).resolve().parent
ROOT = CLIENT.parent
DIST = ROOT / "dist"
BUNDLED = CLIENT / "bundled"
SCHEMA = ROOT / "server" / "paronym" / "project" / "paronym.schema.json"


def main() -> None:
    npm = shutil.which("npm") or sys.exit("npm is not on PATH; install Node 20 or newer")
    # What an earlier build left must not get into the sdist.
    for folder in (BUNDLED, CLIENT / "out"):
        shutil.rmtree(folder, ignore_errors=True)
    (CLIENT / "LICENSE").unlink(missing_ok=True)
    BUNDLED.mkdir()
    # Built apart from dist/, which may hold the wheel of another version.
    with TemporaryDirectory() as built:
        subprocess.run([sys.executable, "-m", "build", "--outdir", built, ROOT], check=True)
        (wheel,) = Path(built).glob("*.whl")
        shutil.copy(wheel, BUNDLED)
        DIST.mkdir(exist_ok=True)
        for file in Path(built).iterdir():
            shutil.copy(file, DIST)
    shutil.copy(SCHEMA, BUNDLED)
    shutil.copy(ROOT / "LICENSE", CLIENT)
    subprocess.run([npm, "ci", "--ignore-scripts"], cwd=CLIENT, check=True)
    subprocess.run([npm, "run", "package"], cwd=CLIENT, check=True)


if __name__ == "__main__":
    main()
