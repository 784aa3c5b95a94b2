"""The output formats of `paronym check`. A format's module has `write(outcome)`."""
