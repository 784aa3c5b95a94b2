"""The reason for a finding, in the words of dictionaries/ru/messages.toml. Glosses are Russian."""

from functools import cache
from typing import Any

from paronym.lexicon.sounds import sounds_alike
from paronym.morphology.homonymy import Resolved
from paronym.scoring.candidate import Candidate
from paronym.scoring.decision.reasons import Ground
from paronym.settings import Language
from paronym.storage import SOURCES, read_toml


def reason(
    candidate: Candidate, fix: str, ground: Ground | None, clue: str, language: Language
) -> str:
    """`clue` is the other word; for a collocation, the whole phrase as it should stand."""
    phrases, origin = _phrases(language), candidate.origin
    parts = [phrases["fix"].get(origin.name, phrases["fix"][origin.rule]).format(fix=fix)]
    if alike := candidate.sound_alike:
        parts.append(alike.note_ru if language == "ru" else alike.note_en)
    elif origin.rule == "ending":
        parts.insert(0, phrases["ground"][ground or "form"].format(clue=clue, fix=fix))
    elif ground:
        parts.append(phrases["ground"][ground].format(clue=clue))
    elif origin.is_generated and origin.combiner:
        parts.append(phrases["ground"]["sound" if sounds_alike(*candidate.pair) else "context"])
    glosses = [f"{it.word} — {it.gloss}" for it in candidate.members or () if it.gloss]
    if glosses:
        text = "; ".join(glosses)
        parts.append(f"{text[0].upper()}{text[1:]}.")
    return " ".join(filter(None, [*parts, candidate.note]))


def other_word(written: str, fix: str, language: Language) -> str:
    return str(_phrases(language)["other-word"].format(written=written, fix=fix))


def two_readings(word: str, resolved: Resolved, language: Language) -> str:
    both = filter(None, (resolved.reading, resolved.runner_up))
    names = [name for reading in both for name in (reading.lemma, reading.pos)]
    return str(_phrases(language)["two-readings"].format(word, *names))


@cache
def _phrases(language: Language) -> Any:
    return read_toml(SOURCES / "messages.toml")[language]
