"""The steps between a document and its findings, behind `Checker`."""
