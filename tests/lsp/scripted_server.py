"""The real server over a checker whose pace and faults the text of a document dictates."""

import re
import sys
import time
from types import SimpleNamespace

from paronym.errors import DictionaryError
from paronym.findings import Edit, Finding, Replacement
from paronym.lsp.server import serve


class ScriptedChecker:
    def __init__(self, settings):
        self.settings = settings

    def check_gradually(self, text, format, focus):
        if text == "disagree it":
            fixes = (
                Replacement("agree", 0.6),
                Replacement("disagree", 0.3, (Edit(9, 11, "them"),)),
            )
            yield [Finding(0, 8, "disagree", "ending", "warning", "", 0.9, fixes)]
            return
        if "crash" in text:
            print("a stray print")
            raise RuntimeError("a scripted crash")
        if "damaged" in text:
            raise DictionaryError("words.bin is damaged; reinstall paronym-lsp")
        findings = []
        for word in re.finditer(r"\w+", text):
            if word[0] in ("wrong", "doubtful"):
                chance = 0.999 if word[0] == "wrong" else 0.6
                fixes = (Replacement("right", chance), Replacement("other", 0.0001))
                findings.append(
                    Finding(*word.span(), word[0], "typo", "warning", "", chance, fixes)
                )
            steps = {"slow": 30, "endless": 100_000}.get(word[0], 0)
            for _ in range(steps):
                time.sleep(0.01)
                yield list(findings)
        yield findings

    def explain(self, text, offset, format):
        if "unexplainable" in text:
            raise RuntimeError("a scripted crash")


if __name__ == "__main__":
    sys.modules["paronym.checker"] = SimpleNamespace(Checker=ScriptedChecker)
    sys.exit(serve())
