"""Setting up files for a test."""


def write(folder, files):
    """Text is saved as UTF-8, with its line ends as given. Returns the last path."""
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path
