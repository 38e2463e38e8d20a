"""Which parts of the standard library are real."""

import builtins
import functools
import importlib
import inspect
import os
import random
import sys
import time
import types
from collections.abc import Generator
from typing import Any

from .recorder import recorder
from .stand_ins import StandIn

PURE = frozenset(
    """abc array ast base64 binascii bisect calendar cmath codecs collections colorsys contextlib contextvars copy
    csv dataclasses datetime decimal difflib email enum errno fnmatch fractions functools graphlib hashlib heapq
    hmac html inspect io ipaddress itertools json keyword math numbers operator posixpath pprint random re reprlib
    secrets shlex stat statistics string struct textwrap time types typing unicodedata urllib.parse uuid weakref
    zlib""".split()
)
OUT_OF_VIEW_BUILTINS = frozenset("input open breakpoint help".split())
# A pasted function often comes without its imports.
USUAL_NAMES = {
    name: module
    for module, names in {
        "abc": "ABC abstractmethod",
        "collections": "Counter OrderedDict defaultdict deque namedtuple",
        "contextlib": "contextmanager suppress",
        "copy": "deepcopy",
        "dataclasses": "dataclass",
        "datetime": "timedelta",
        "decimal": "Decimal",
        "enum": "Enum IntEnum StrEnum",
        "functools": "lru_cache partial reduce wraps",
        "typing": "NamedTuple TypedDict",
    }.items()
    for name in names.split()
}

os.urandom = random._urandom = random.randbytes
time.sleep = StandIn("time.sleep")


class Task:
    """Runs when it is made, so that nothing depends on an event loop."""

    def __init__(self, work: Any, **options: object) -> None:
        self.error: Exception | None = None
        try:
            self.value = settle(work)
        except Exception as error:
            self.error = error

    def result(self) -> object:
        if self.error:
            raise self.error
        return self.value

    def __await__(self) -> Generator[None, None, object]:
        yield from ()
        return self.result()

    def __getattr__(self, name: str) -> object:
        return StandIn(f"task.{name}")

    def __repr__(self) -> str:
        return "<task>"


def settle(value: Any) -> object:
    """The result of awaiting it."""
    if not inspect.isawaitable(value):
        return value
    steps = value if inspect.isgenerator(value) else value.__await__()
    try:
        while recorder.turn():
            steps.send(None)
    except StopIteration as end:
        return end.value


async def gather(*work: object, return_exceptions: bool = False) -> list[object]:
    tasks = [Task(each) for each in work]
    return [task.error if task.error and return_exceptions else task.result() for task in tasks]


def members(module: object, names: str) -> dict[str, object]:
    return {name: getattr(module, name) for name in names.split()}


@functools.cache
def real_members(module: str) -> dict[str, object]:
    """Of a module that is otherwise a stand-in."""
    if module == "os":
        return {"path": StandIn("os.path", real_members("os.path")), **members(os, "sep linesep pathsep")}
    if module == "os.path":
        return members(os.path, "join basename dirname split splitext normpath isabs sep")
    if module == "sys":
        return {"stdout": recorder, **members(sys, "exit exc_info maxsize float_info version_info byteorder")}
    if module == "urllib":
        return {"parse": importlib.import_module("urllib.parse")}
    if module == "asyncio":
        errors = members(importlib.import_module("asyncio"), "TimeoutError CancelledError")
        return {"gather": gather, "create_task": Task, "ensure_future": Task, "run": settle, **errors}
    return {}


def is_pure(module: str) -> bool:
    return module in PURE or module.partition(".")[0] in PURE


def imported(module: str, member: str | None, name: str) -> object:
    """What an import binds to `name`."""
    if member is None and module.startswith(f"{name}."):
        # `import a.b` binds `a`.
        imported(module, None, "")
        module = name
    if is_pure(module):
        try:
            found = importlib.import_module(module)
            return found if member is None else getattr(__import__(module, fromlist=[member]), member)
        except (ImportError, AttributeError):
            pass
    real = real_members(module)
    if real and member is None:
        return StandIn(name, merged(real, recorder.world.get(name)))
    return real[member] if member in real else recorder.world.get(name, StandIn(name))


def merged(real: dict[str, object], given: object) -> dict[str, object]:
    if isinstance(given, types.SimpleNamespace):
        listed = vars(given)
    else:
        listed = given.__dict__["members"] if isinstance(given, StandIn) else {}
    both = {**listed, **real}
    for name, value in real.items():
        if isinstance(value, StandIn) and name in listed:
            both[name] = StandIn(str(value), merged(value.__dict__["members"], listed[name]))
    return both


def undeclared(name: str) -> object:
    """The value of a name that the file uses and never binds."""
    if name in ("exit", "quit"):
        return sys.exit
    if hasattr(builtins, name) and name not in OUT_OF_VIEW_BUILTINS:
        return getattr(builtins, name)
    if name in USUAL_NAMES:
        return imported(USUAL_NAMES[name], name, name)
    return imported(name, None, name)
