"""Carries messages between the standard streams and the event loop.

pygls's own loop takes several turns to read one message, and each turn would wait behind a step
of a long check. Here a thread reads whole messages, so each is handled before the next step.
"""

import asyncio
import json
import logging
import os
import sys
from collections.abc import Iterator
from contextlib import suppress
from threading import Thread
from typing import Any, BinaryIO

from lsprotocol import types
from pygls.exceptions import (
    JsonRpcException,
    JsonRpcInvalidRequest,
    JsonRpcMethodNotFound,
    JsonRpcParseError,
    JsonRpcServerNotInitialized,
)
from pygls.lsp.server import LanguageServer

from paronym.lsp.editor_process import call_when_ended
from paronym.lsp.json_fields import field

logger = logging.getLogger(__name__)


def run_on_stdio(server: LanguageServer) -> int:
    """Serve until `exit`, or the end of the input or of the editor; return the exit status."""
    # Not sys.stdin: Python aborts at exit if a thread is still blocked on that one.
    source = os.fdopen(os.dup(sys.stdin.fileno()), "rb")
    transport = _Transport(server, sys.stdout.buffer)
    # A stray print must not corrupt the protocol.
    sys.stdout = sys.stderr
    try:
        return asyncio.run(transport.run(source))
    except KeyboardInterrupt:
        return 1


class _Transport:
    def __init__(self, server: LanguageServer, sink: BinaryIO) -> None:
        self._protocol = server.protocol
        self._protocol.set_writer(self)
        self._sink = sink
        self._closed = asyncio.Event()
        self._shut_down = False
        self._status = 0

    async def run(self, source: BinaryIO) -> int:
        Thread(target=self._read, args=(source, asyncio.get_running_loop()), daemon=True).start()
        await self._closed.wait()
        return self._status

    def write(self, data: bytes) -> None:
        try:
            self._sink.write(data)
            self._sink.flush()
        except OSError:
            self.close()

    def close(self) -> None:
        self._closed.set()

    def _read(self, source: BinaryIO, loop: asyncio.AbstractEventLoop) -> None:
        # The loop raises RuntimeError once it has stopped, and then nobody is listening.
        with suppress(RuntimeError):
            try:
                for body in _bodies(source):
                    loop.call_soon_threadsafe(self._receive, body)
                    del body  # It may be a whole book, and the next message may be long in coming.
            finally:
                loop.call_soon_threadsafe(self.close)

    def _receive(self, body: bytes) -> None:
        try:
            message = json.loads(body)
        except (ValueError, RecursionError):
            self._refuse(None, JsonRpcParseError())
            return
        if not isinstance(message, dict):
            self._refuse(None, JsonRpcInvalidRequest("a message must be an object"))
            return
        method = message.get("method")
        try:
            if "method" in message:
                self._admit(message)
            message["jsonrpc"] = self._protocol.VERSION
            self._protocol.handle_message(self._protocol.structure_message(message))
        except JsonRpcException as error:
            if "method" in message and "id" in message:
                self._refuse(message["id"], error)
        except Exception:
            logger.exception("could not handle %s", method)

    def _admit(self, message: dict[str, Any]) -> None:
        """Raise unless the server takes this method at this stage of its life."""
        method, handlers = str(message["method"]), self._protocol.fm.features
        # Handlers are registered by `initialize`.
        is_initialized = types.SHUTDOWN in handlers
        if method == types.EXIT:
            self._end()
        if self._shut_down:
            raise JsonRpcInvalidRequest("the server is shut down")
        if method == types.INITIALIZE:
            if is_initialized:
                raise JsonRpcInvalidRequest("the server is already initialized")
            call_when_ended(field(message, "params.processId"), self._end)
        elif not is_initialized:
            raise JsonRpcServerNotInitialized()
        if method not in handlers and method != types.CANCEL_REQUEST:
            raise JsonRpcMethodNotFound.of(method)
        self._shut_down = method == types.SHUTDOWN
        # Editors write "no parameters" in every way, and lsprotocol takes one for each method.
        message["params"] = None if self._shut_down else message.get("params") or {}

    def _end(self) -> None:
        self._status = 0 if self._shut_down else 1
        self.close()

    def _refuse(self, request_id: Any, error: JsonRpcException) -> None:
        """Answer a request that does not reach pygls, or that it would leave unanswered."""
        reason = {"code": error.code, "message": error.message}
        body = json.dumps({"jsonrpc": "2.0", "id": request_id, "error": reason}).encode()
        self.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))


def _bodies(source: BinaryIO) -> Iterator[bytes]:
    length = 0
    for header in source:
        name, _, value = header.partition(b":")
        if name.lower() == b"content-length" and value.strip().isdigit():
            length = int(value)
        elif length and not header.strip():
            yield source.read(length)
            length = 0
