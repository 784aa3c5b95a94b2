"""The reason for a finding, in Russian or English. Glosses are always Russian."""

from paronym.lexicon.sounds import sounds_alike
from paronym.morphology.homonymy import Resolved
from paronym.scoring.suspects import Source, Suspect
from paronym.settings import Language

_PHRASES: dict[str, dict[Language, str]] = {
    "paronym": {"ru": "Вероятно, здесь нужно «{}».", "en": "Probably “{}” is meant here."},
    "homophone": {"ru": "Вероятно, здесь пишется «{}».", "en": "Probably spelled “{}” here."},
    "typo": {"ru": "Похоже на опечатку: «{}»?", "en": "This looks like a typo for “{}”."},
    "spelling": {
        "ru": "Такого слова нет в словаре. Может быть, «{}»?",
        "en": "This word is not in the dictionary. Did you mean “{}”?",
    },
    "homonym": {
        "ru": "«{}» здесь можно понять двояко: «{}» ({}) или «{}» ({}).",
        "en": "“{}” can be read two ways here: “{}” ({}) or “{}” ({}).",
    },
    "clue": {"ru": "С «{}» обычно «{}».", "en": "“{}” usually goes with “{}”."},
    "ending": {
        "ru": "Эта форма лучше согласуется с соседними словами.",
        "en": "That form agrees better with the words around it.",
    },
    "sound": {"ru": "Эти слова звучат одинаково.", "en": "The two words sound alike."},
    "context": {
        "ru": "Это слово намного лучше подходит к соседним.",
        "en": "It fits the words around it much better.",
    },
}


def reason(suspect: Suspect, replacement: str, clue: str | None, language: Language) -> str:
    parts = [_PHRASES[suspect.source.rule][language].format(replacement)]
    if alike := suspect.sound_alike:
        parts.append(alike.note_ru if language == "ru" else alike.note_en)
    elif suspect.source is Source.ENDING:
        parts.append(_PHRASES["ending"][language])
    elif clue:
        parts.append(_PHRASES["clue"][language].format(clue, suspect.pair[1]))
    elif suspect.source.is_generated and suspect.source is not Source.SPELLING:
        parts.append(_PHRASES["sound" if sounds_alike(*suspect.pair) else "context"][language])
    glosses = [f"{it.word} — {it.gloss}" for it in suspect.members or () if it.gloss]
    if glosses:
        text = "; ".join(glosses)
        parts.append(f"{text[0].upper()}{text[1:]}.")
    return " ".join(filter(None, [*parts, suspect.note]))


def two_readings(word: str, resolved: Resolved, language: Language) -> str:
    both = filter(None, (resolved.reading, resolved.rival))
    names = [name for reading in both for name in (reading.lemma, reading.pos)]
    return _PHRASES["homonym"][language].format(word, *names)
