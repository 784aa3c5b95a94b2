"""The output formats of `paronym check`. Each module has `write(findings)`."""
