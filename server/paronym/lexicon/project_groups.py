"""A project's own groups, by the forms of their words."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import permutations
from typing import NamedTuple

from paronym.findings import GroupMember
from paronym.morphology.paradigms import guessed_paradigms, paradigms
from paronym.settings import ProjectGroup
from paronym.text.normalising import fold


class ProjectConfusion(NamedTuple):
    written: GroupMember
    meant: GroupMember
    note: str


class ProjectGroups:
    def __init__(self, groups: Sequence[ProjectGroup]) -> None:
        self.confusions: dict[str, list[ProjectConfusion]] = defaultdict(list)
        self._groups: dict[str, tuple[tuple[GroupMember, ...], str]] = {}
        for group in groups:
            members = tuple(GroupMember(it, "", group.contexts.get(it, ())) for it in group.words)
            for written, meant in permutations(members, 2):
                for form in all_forms(written.word):
                    self.confusions[form].append(ProjectConfusion(written, meant, group.note))
                    self._groups[form] = members, group.note

    def group_of(self, key: str) -> tuple[tuple[GroupMember, ...], str] | None:
        return self._groups.get(key)


def all_forms(word: str) -> frozenset[str]:
    found = paradigms(fold(word)) or guessed_paradigms(fold(word))
    return frozenset({fold(word), *(fold(form.word) for it in found for form in it.forms)})
