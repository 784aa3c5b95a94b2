"""The rules, as a code-scanning service shows them."""

from typing import Any, NamedTuple


class _Description(NamedTuple):
    summary: str
    details: str


_RULES = {
    "paronym": _Description(
        "A word is used in place of a similar word with another meaning.",
        "Both words are in the dictionary, but the sentence calls for the other one: "
        "«одел пальто» for «надел пальто».",
    ),
    "typo": _Description(
        "A slip of the finger has made another real word.",
        "A word that is one letter away fits the sentence much better: "
        "«свежая будка» for «свежая булка».",
    ),
    "ending": _Description(
        "Another form of the same word was meant.",
        "The form breaks agreement or government, is the wrong form of a verb, or is «о» for "
        "«об»: «данные используется» for «данные используются».",
    ),
    "homophone": _Description(
        "A spelling is used in place of another that sounds the same.",
        "Both spellings exist, and the grammar of the sentence decides between them: "
        "«в течении года» for «в течение года».",
    ),
    "spelling": _Description(
        "A word is not in the dictionary.",
        "It may be misspelled, or be a name or a term. The nearest known words are offered.",
    ),
    "homonym": _Description(
        "A form can be read as more than one part of speech.",
        "The sentence does not settle which word it is, so a reader may stumble.",
    ),
}


def rule_descriptors() -> list[dict[str, Any]]:
    return [
        {
            "id": rule,
            "name": rule,
            "shortDescription": {"text": summary},
            "fullDescription": {"text": f"{summary} {details}"},
            "help": {
                "text": f"{details} If the text is right, add the phrase to `accept` in "
                f'paronym.toml. To switch the rule off, write `{rule} = "off"` under `[rules]`.'
            },
        }
        for rule, (summary, details) in _RULES.items()
    ]
