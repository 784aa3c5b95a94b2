"""A small editor that drives a real server over its standard streams, in plain JSON."""

import itertools
import json
import os
import queue
import re
import subprocess
import sys
import tempfile
import threading
import time

SERVE = [sys.executable, "-m", "paronym", "serve"]
PATIENCE_SECONDS = 60

PUSHES = "textDocument/publishDiagnostics"
MESSAGES = "window/showMessage"
LITERALS = {"codeAction": {"codeActionLiteralSupport": {"codeActionKind": {"valueSet": []}}}}


def width(text, encoding):
    if encoding == "utf-8":
        return len(text.encode())
    return len(text) + (encoding == "utf-16") * sum(ord(char) > 0xFFFF for char in text)


def position(text, offset, encoding="utf-16"):
    lines = re.split("\r\n|\r|\n", text[:offset])
    return {"line": len(lines) - 1, "character": width(lines[-1], encoding)}


def span(text, start, end, encoding="utf-16"):
    return {"start": position(text, start, encoding), "end": position(text, end, encoding)}


class ResponseError(Exception):
    pass


class Client:
    """`home` stands for the user's home folder, so that nobody's own settings are touched."""

    def __init__(
        self, home, command=SERVE, *, encoding="utf-16", capabilities=None, greet=True, **params
    ):
        homes = dict.fromkeys(("HOME", "XDG_CONFIG_HOME", "WIN_PD_OVERRIDE_APPDATA"), str(home))
        self._log = tempfile.TemporaryFile()  # noqa: SIM115
        self.process = subprocess.Popen(
            command,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=self._log,
            env=os.environ | homes,
        )
        self.encoding = encoding
        self.texts, self.versions = {}, {}
        # What has arrived and has not been waited for.
        self.unread = []
        # The answer to `workspace/configuration`.
        self.settings = None
        self._inbox = queue.SimpleQueue()
        self._numbers = itertools.count(1)
        threading.Thread(target=self._read, daemon=True).start()
        if greet:
            self.greet(capabilities, **params)

    def greet(self, capabilities=None, **params):
        capabilities = {"general": {"positionEncodings": [self.encoding]}, **(capabilities or {})}
        capabilities["textDocument"] = LITERALS | capabilities.get("textDocument", {})
        answer = self.request(
            "initialize", **{"processId": None, **params}, capabilities=capabilities
        )
        self.offers = answer["capabilities"]
        self.notify("initialized")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.stdin.close()
        try:
            self.process.wait(PATIENCE_SECONDS)
        finally:
            self.process.kill()
            self._log.close()

    @property
    def log(self):
        self._log.seek(0)
        return self._log.read().decode()

    def write(self, body):
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def notify(self, method, **params):
        self._send(method=method, params=params or ({} if method == "initialized" else None))

    def ask(self, method, **params):
        number = next(self._numbers)
        self._send(id=number, method=method, params=params or None)
        return number

    def answer_to(self, number, patience=PATIENCE_SECONDS):
        answer = self._wait(lambda it: "method" not in it and it["id"] == number, patience)
        if "error" in answer:
            raise ResponseError(answer["error"]["code"])
        return answer["result"]

    def request(self, method, **params):
        return self.answer_to(self.ask(method, **params))

    def wait_for(self, method, test=lambda params: True):
        message = self._wait(lambda m: m.get("method") == method and test(m.get("params")))
        return message.get("params")

    def take(self, method):
        """The parameters of every such message so far, after a round trip to the server."""
        self.hover_at("untitled:not-open", {"line": 0, "character": 0})
        taken = [
            message.get("params") for message in self.unread if message.get("method") == method
        ]
        self.unread = [message for message in self.unread if message.get("method") != method]
        return taken

    def open(self, uri, text, language="plaintext"):
        self.texts[uri], self.versions[uri] = text, next(self._numbers)
        item = {"uri": uri, "languageId": language, "version": self.versions[uri], "text": text}
        self.notify("textDocument/didOpen", textDocument=item)
        return uri

    def close(self, uri):
        del self.texts[uri]
        self.notify("textDocument/didClose", textDocument={"uri": uri})

    def edit(self, uri, *edits):
        """Each edit is (start, end, text) in code points, after the edits before it."""
        changes = []
        for start, end, new in edits:
            text = self.texts[uri]
            changes.append({"range": span(text, start, end, self.encoding), "text": new})
            self.texts[uri] = text[:start] + new + text[end:]
        self.change(uri, changes)

    def change(self, uri, changes):
        self.versions[uri] = next(self._numbers)
        document = {"uri": uri, "version": self.versions[uri]}
        self.notify("textDocument/didChange", textDocument=document, contentChanges=changes)

    def diagnostics(self, uri):
        """The next that are pushed for the current version."""
        wanted = uri, self.versions[uri]
        return self.wait_for(PUSHES, lambda p: (p["uri"], p.get("version")) == wanted)[
            "diagnostics"
        ]

    def pull(self, uri):
        return self.request("textDocument/diagnostic", textDocument={"uri": uri})["items"]

    def range_of(self, uri, word):
        start = self.texts[uri].index(word)
        return span(self.texts[uri], start, start + len(word), self.encoding)

    def words(self, uri, diagnostics):
        ranges = (diagnostic["range"] for diagnostic in diagnostics)
        return [self.texts[uri][slice(*self._offsets(uri, where))] for where in ranges]

    def underlined(self, uri):
        return self.words(uri, self.diagnostics(uri))

    def hover(self, uri, word):
        answer = self.hover_at(uri, self.range_of(uri, word)["start"])
        return answer and answer["contents"]["value"]

    def hover_at(self, uri, where):
        return self.request("textDocument/hover", textDocument={"uri": uri}, position=where)

    def ask_actions(self, uri, word, **context):
        return self.ask(
            "textDocument/codeAction",
            textDocument={"uri": uri},
            range=self.range_of(uri, word),
            context={"diagnostics": [], **context},
        )

    def actions(self, uri, word, **context):
        return self.answer_to(self.ask_actions(uri, word, **context))

    def apply(self, uri, action):
        if command := action.get("command"):
            return self.execute(command["command"], *command["arguments"])
        return self.apply_edit(uri, action["edit"])

    def apply_edit(self, uri, edit):
        edits = edit["changes"][uri] if "changes" in edit else edit["documentChanges"][0]["edits"]
        return self.edit(
            uri, *[(*self._offsets(uri, e["range"]), e["newText"]) for e in edits][::-1]
        )

    def execute(self, command, *arguments):
        return self.request("workspace/executeCommand", command=command, arguments=arguments)

    def _offsets(self, uri, where):
        lines = re.split("(\r\n|\r|\n)", self.texts[uri])
        for point in where["start"], where["end"]:
            line = lines[2 * point["line"]]
            columns = [0, *itertools.accumulate(width(char, self.encoding) for char in line)]
            yield sum(map(len, lines[: 2 * point["line"]])) + columns.index(point["character"])

    def _send(self, **message):
        self.write(json.dumps({"jsonrpc": "2.0", **message}).encode())

    def _wait(self, test, patience=PATIENCE_SECONDS):
        for index, message in enumerate(self.unread):
            if test(message):
                return self.unread.pop(index)
        deadline = time.monotonic() + patience
        while True:
            try:
                message = self._inbox.get(timeout=max(deadline - time.monotonic(), 0))
            except queue.Empty:
                message = None
            assert message, f"no such message; the last were {str(self.unread)[-2000:]}\n{self.log}"
            if "method" in message and "id" in message:
                is_question = message["method"] == "workspace/configuration"
                result = {"applied": True} if message["method"] == "workspace/applyEdit" else None
                self._send(id=message["id"], result=[self.settings] if is_question else result)
            if test(message):
                return message
            self.unread.append(message)

    def _read(self):
        with self.process.stdout as stream:
            for header in stream:
                if header.startswith(b"Content-Length:"):
                    length = int(header.split()[1])
                elif header == b"\r\n":
                    self._inbox.put(json.loads(stream.read(length)))
        self._inbox.put(None)
