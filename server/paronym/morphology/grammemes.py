"""OpenCorpora's names for the categories of grammar."""

PARTS_OF_SPEECH = frozenset(
    {"NOUN", "ADJF", "ADJS", "COMP", "VERB", "INFN", "PRTF", "PRTS", "GRND", "NUMR", "ADVB"}
    | {"NPRO", "PRED", "PREP", "CONJ", "PRCL", "INTJ"}
)
SIX_CASES = ("nomn", "gent", "datv", "accs", "ablt", "loct")
# Each case, and the one of the six that it agrees and is governed as.
MAIN_CASE = {case: case for case in SIX_CASES} | {
    "gen2": "gent",  # чаю
    "acc2": "accs",  # в солдаты; no form in today's dictionary has it
    "loc2": "loct",  # в лесу
    "voct": "nomn",  # боже
}
CASES = frozenset(MAIN_CASE)
NUMBERS = frozenset({"sing", "plur"})
GENDERS = frozenset({"masc", "femn", "neut"})
PERSONS = frozenset({"1per", "2per", "3per"})
ANIMACIES = frozenset({"anim", "inan"})
