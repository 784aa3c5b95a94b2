"""The language of context rules: docs/rule-language.md. Start at `parser.load_rules`."""
