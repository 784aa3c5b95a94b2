"""Real VS Code, as code-server on the loopback address, driven through Chromium."""

import json
import os
import re
import shutil
import signal
import subprocess
import time
from contextlib import contextmanager
from pathlib import Path

from playwright.sync_api import TimeoutError as BrowserTimeout
from playwright.sync_api import expect, sync_playwright

DIST = Path(__file__).parents[1] / "dist"
PATIENCE_SECONDS = 240

QUIET_EDITOR = {
    "chat.disableAIFeatures": True,
    "editor.minimap.enabled": False,
    "editor.quickSuggestions": {"other": "off"},
    "editor.unicodeHighlight.ambiguousCharacters": False,
    "editor.unicodeHighlight.nonBasicASCII": False,
    "extensions.autoCheckUpdates": False,
    "extensions.ignoreRecommendations": True,
    "git.enabled": False,
    "json.schemaDownload.enable": False,
    "security.workspace.trust.startupPrompt": "never",
    "telemetry.telemetryLevel": "off",
    "workbench.enableExperiments": False,
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "workbench.startupEditor": "none",
}
OFFLINE_BROWSER = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--disable-gpu"]


@contextmanager
def running_vscode(scratch, project, environment, settings=None):
    """With the .vsix installed, and the project open but not trusted."""
    chromium = shutil.which("chromium")
    assert chromium, "chromium is not on PATH; .ci/editors installs it"
    with (
        _code_server(scratch, environment, settings or {}) as address,
        sync_playwright() as playwright,
    ):
        browser = playwright.chromium.launch(executable_path=chromium, args=OFFLINE_BROWSER)
        page = browser.new_page(viewport={"width": 1100, "height": 620}, locale="en-US")
        page.set_default_timeout(PATIENCE_SECONDS * 1000)
        expect.set_options(timeout=PATIENCE_SECONDS * 1000)
        page.goto(f"{address}?folder={project}")
        try:
            yield Window(page)
        except Exception:
            page.screenshot(path=scratch / "failure.png")
            print(f"The screen is in {scratch / 'failure.png'}")
            raise


@contextmanager
def _code_server(scratch, environment, settings):
    program = shutil.which("code-server")
    assert program, "code-server is not on PATH; .ci/editors installs it"
    extension = max(DIST.glob("*.vsix"), key=lambda file: file.stat().st_mtime, default=None)
    assert extension, "there is no .vsix in dist/; run vscode-client/release.py"
    data, log = scratch / "data", scratch / "code-server.log"
    (data / "User").mkdir(parents=True)
    (data / "User" / "settings.json").write_text(json.dumps(QUIET_EDITOR | settings))
    command = [program, "--user-data-dir", data, "--config", scratch / "code-server.yaml"]
    # Unless it thinks that a terminal started it, VS Code takes PATH from a login shell.
    environment = environment | {"EXTENSIONS_GALLERY": "{}", "VSCODE_CLI": "1"}
    install = [*command, "--install-extension", extension]
    done = subprocess.run(install, env=environment, capture_output=True, timeout=PATIENCE_SECONDS)
    assert done.returncode == 0, done.stderr.decode()
    command += ["--auth", "none", "--bind-addr", "127.0.0.1:0"]
    command += ["--disable-telemetry", "--disable-update-check", "--disable-proxy"]
    with log.open("w") as output:
        server = subprocess.Popen(
            command, env=environment, stdout=output, stderr=output, start_new_session=True
        )
    try:
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not (address := re.search(r"http://127\.0\.0\.1:\d+/", log.read_text())):
            assert server.poll() is None and time.monotonic() < deadline, log.read_text()
            time.sleep(0.2)
        yield address[0]
    finally:
        if server.poll() is None:
            os.killpg(server.pid, signal.SIGKILL)
        server.wait()


class Window:
    def __init__(self, page):
        self.page = page
        self._dismissing_keys = ["Escape"]
        self._look_at(".editor-instance")
        self.status = page.locator(".statusbar-item", has_text="Paronym")

    def open(self, name):
        self.page.get_by_role("treeitem", name=name).dblclick()
        self.text.click()

    def open_first_cell(self, folder, name):
        """Of a notebook; the cell is Markdown, and is opened for editing."""
        self.page.get_by_role("treeitem", name=folder).click()
        self.page.get_by_role("treeitem", name=name).dblclick()
        self._look_at(".notebookOverlay .markdown-cell-row")
        self.page.locator(".notebookOverlay .markdown-cell-row").first.wait_for(state="attached")
        self._retry(["Enter"], self.text)
        # Escape would leave the cell.
        self._dismissing_keys = []
        self.text.click()

    def choose(self, button):
        """In a notification."""
        self.run("Notifications: Show Notifications")
        self.page.locator(".notifications-center").get_by_role(
            "button", name=button, exact=True
        ).click()

    def save(self, file, text):
        self.press("Control+s")
        self.until(lambda: text in file.read_text("utf-8"))

    def until(self, condition):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            assert time.monotonic() < deadline
            self.page.wait_for_timeout(100)

    def press(self, *keys):
        for key in keys:
            self.page.keyboard.press(key)

    def type(self, text):
        self.page.keyboard.type(text, delay=20)

    def run(self, command):
        self._retry(["F1"], self.page.locator(".quick-input-box input")).fill(f">{command}")
        self.page.locator(".quick-input-list .monaco-list-row", has_text=command).first.click()

    def hover(self, text):
        """The hover at the cursor, once it holds this text."""
        popup = self.page.locator(".monaco-hover:visible", has_text=text)
        return self._retry(["Control+k", "Control+i"], popup)

    def quick_fix(self, title):
        rows = self.page.locator(".action-widget .monaco-list-row")
        row = self._retry(["Control+."], rows.filter(has_text=title))
        # The menu ignores a click until the pointer has moved over it.
        row.hover(force=True)
        row.click(force=True)

    def _look_at(self, container):
        editor = self.page.locator(f"{container} .monaco-editor").first
        self.text = editor.locator(".view-lines")
        self.underlines = editor.locator(".squiggly-error, .squiggly-warning, .squiggly-info")

    def _retry(self, keys, wanted):
        """A key that comes while the editor is busy may do nothing."""
        seconds = 4
        while True:
            self.press(*self._dismissing_keys, *keys)
            try:
                wanted.wait_for(timeout=seconds * 1000)
                return wanted
            except BrowserTimeout:
                seconds *= 2
                if seconds > PATIENCE_SECONDS / 2:
                    raise
