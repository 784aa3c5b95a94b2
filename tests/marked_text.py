"""A test case is one string with its answer inside: "Он [одел→надел] пальто." """

import re

_MARK = re.compile(r"\[([^\[\]→]+)→([^\[\]]+)\]")


def unmark(marked):
    return _MARK.sub(r"\1", marked)


def mark(text, findings):
    for finding in reversed(findings):
        fix = finding.replacements[0].text if finding.replacements else "?"
        text = f"{text[: finding.start]}[{finding.text}→{fix}]{text[finding.end :]}"
    return text


def fixed(text, finding):
    for edit in reversed(finding.edits(finding.replacements[0])):
        text = text[: edit.start] + edit.text + text[edit.end :]
    return text
