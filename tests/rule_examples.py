"""Runs the sentences that stand in a rule file."""

from paronym.text.tokens import tokenize


def failed_examples(section):
    """Each `example` where its rule does not hold, and each `counter` where it does."""
    failed = []
    for rule in section.rules:
        for example in rule.examples:
            tokens = tokenize(example.text)
            spans = [
                (tokens[match.start].start, tokens[match.end - 1].end)
                for match in section.matches(tokens)
                if match.rule is rule
            ]
            if ((example.start, example.end) in spans) != example.matches:
                failed.append(f"{rule.place}: {example.text}")
    return failed
