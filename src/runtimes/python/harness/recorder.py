"""What one run has done so far, and its limits."""

import sys
from typing import Any, NoReturn

FILE = "<code>"
Json = dict[str, Any]


class Stop(BaseException):
    """A limit was reached. Every later step raises it again, so the code cannot catch it and go on."""


class Recorder:
    def __init__(self) -> None:
        self.start(0, 0)

    def start(self, steps: int, output: int, is_recording: bool = True) -> None:
        self.steps = steps
        self.output = output
        self.is_recording = is_recording
        self.stopped: Json | None = None
        self.line = 0
        self.lines: dict[int, None] = {}
        self.branches: dict[int, None] = {}
        self.events: list[Json] = []
        self.unfinished_line = ""
        self.world: dict[str, object] = {}
        self.namespace: dict[str, object] = {}
        # Kept here and not on the stand-ins, some of which outlast a run.
        self.calls: dict[str, int] = {}
        self.written: dict[tuple[str, str], object] = {}
        self.callbacks: list[Any] = []
        self.causes: list[tuple[BaseException, str]] = []

    def stop(self, limit: str) -> NoReturn:
        self.stopped = self.stopped or {"kind": "stopped", "limit": limit, "line": self.line}
        self.steps = 0
        raise Stop

    def step(self, line: int) -> bool:
        self.steps -= 1
        if self.steps < 0:
            self.stop("steps")
        self.line = line
        self.lines[line] = None
        return True

    def turn(self) -> bool:
        """A step that is no statement: a turn of a comprehension, or a call of a lambda."""
        self.steps -= 1
        if self.steps < 0:
            self.stop("steps")
        return True

    def test(self, branch: int, value: object) -> object:
        self.branches[branch + bool(value)] = None
        return value

    def returned(self, line: int, value: object) -> object:
        self.line = line
        return value

    def check(self, error: BaseException | None) -> None:
        """Running out of memory or stack is a limit of ours, and no error for the code to handle."""
        if isinstance(error, MemoryError):
            self.stop("memory")
        if isinstance(error, RecursionError):
            self.stop("depth")

    def spend(self, characters: int) -> None:
        self.output -= characters
        if self.output < 0:
            self.stop("output")

    def event(self, kind: str, text: str) -> None:
        if not self.is_recording or self.stopped:
            return
        self.spend(len(text) + 1)
        frame = sys._getframe()
        while frame and frame.f_code.co_filename != FILE:
            frame = frame.f_back
        self.events.append({"kind": kind, "text": text, "line": frame.f_lineno if frame else self.line})

    def write(self, text: str) -> int:
        """Standard output, as one event for each line, however many prints made it."""
        if len(self.unfinished_line) + len(text) > self.output:
            self.stop("output")
        *lines, self.unfinished_line = (self.unfinished_line + text).split("\n")
        for line in lines:
            self.event("print", line)
        return len(text)

    def flush(self) -> None:
        pass

    def finish_line(self) -> None:
        if self.unfinished_line:
            self.write(" (no line break)\n")

    def blame(self, error: BaseException, cause: str) -> BaseException:
        self.causes.append((error, cause))
        return error

    def cause_of(self, error: BaseException) -> str:
        usual = "code" if isinstance(error, (AssertionError, SystemExit)) else "language"
        return next((cause for known, cause in self.causes if known is error), usual)


recorder = Recorder()
