"""The dependency relations that the parser tells apart: Universal Dependencies', coarsened."""

from enum import IntEnum


class Relation(IntEnum):
    OTHER = 0
    SUBJECT = 1
    PASSIVE_SUBJECT = 2
    OBJECT = 3
    OBLIQUE = 4
    NOUN_MODIFIER = 5
    ATTRIBUTE = 6
    ADVERBIAL = 7
    COMPLEMENT = 8
    CONJUNCT = 9
    PREPOSITION = 10
    NUMERAL = 11
    CLAUSE = 12
    AUXILIARY = 13
    APPOSITION = 14
    ROOT = 15


_UNIVERSAL = {
    Relation.SUBJECT: "nsubj",
    Relation.PASSIVE_SUBJECT: "nsubj:pass",
    Relation.OBJECT: "obj",
    Relation.OBLIQUE: "obl obl:agent iobj",
    Relation.NOUN_MODIFIER: "nmod",
    Relation.ATTRIBUTE: "amod det acl",
    Relation.ADVERBIAL: "advmod",
    Relation.COMPLEMENT: "xcomp csubj csubj:pass",
    Relation.CONJUNCT: "conj",
    Relation.PREPOSITION: "case",
    Relation.NUMERAL: "nummod nummod:gov nummod:entity",
    Relation.CLAUSE: "acl:relcl advcl ccomp",
    Relation.AUXILIARY: "aux aux:pass cop",
    Relation.APPOSITION: "appos flat flat:name flat:foreign",
    Relation.ROOT: "root",
}


def from_universal(label: str) -> Relation:
    return next((it for it in _UNIVERSAL if label in _UNIVERSAL[it].split()), Relation.OTHER)
