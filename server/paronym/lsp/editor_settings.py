"""The settings that come from the editor, which may send those of other tools as well."""

from collections.abc import Callable
from typing import Any

from lsprotocol import types

from paronym.lsp.editor import Editor
from paronym.lsp.json_fields import field
from paronym.project.validation import FILE_KEYS

_SECTION = "paronym"


class EditorSettings:
    def __init__(self, editor: Editor, options: object, on_change: Callable[[], None]) -> None:
        self._editor = editor
        self._on_change = on_change
        self._initial = {"language": editor.language} | _unwrapped(options)
        self._latest: dict[str, Any] = {}
        self._were_sent_unasked = False

    @property
    def table(self) -> dict[str, Any]:
        return self._initial | self._latest

    def changed(self, params: object) -> None:
        """Some editors send the new settings, and some only say that there are any."""
        settings = field(params, "settings")
        if _are_ours(settings):
            self._use(_unwrapped(settings), unasked=True)
        else:
            self.ask()

    def ask(self) -> None:
        if self._editor.answers_configuration:
            question = types.ConfigurationParams([types.ConfigurationItem(section=_SECTION)])
            self._editor.server.workspace_configuration(question, self._answered)

    def _answered(self, answers: Any) -> None:
        settings = _unwrapped(answers[0] if answers else None)
        # An editor that sends its settings may have no answer when it is asked for them.
        if settings or not self._were_sent_unasked:
            self._use(settings, unasked=False)

    def _use(self, settings: dict[str, Any], *, unasked: bool) -> None:
        self._latest, self._were_sent_unasked = settings, unasked
        self._on_change()


def _are_ours(settings: object) -> bool:
    """They have our section; or some of our keys, and no section of another tool."""
    if not isinstance(settings, dict):
        return False
    own = {key.replace("-", "") for key in FILE_KEYS}
    foreign = [
        value
        for key, value in settings.items()
        if key.replace("-", "").replace("_", "").lower() not in own
    ]
    is_bare = len(foreign) < len(settings) and not any(isinstance(it, dict) for it in foreign)
    return _SECTION in settings or is_bare


def _unwrapped(settings: object) -> dict[str, Any]:
    if isinstance(settings, dict):
        settings = settings.get(_SECTION, settings)
    return settings if isinstance(settings, dict) else {}
