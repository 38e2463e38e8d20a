import ast
import builtins
import datetime
import inspect
import random
import re
import textwrap
import types
from pathlib import Path
from typing import Any

# Filled in for each file of tests.
SOURCE, REAL_MODULES, ERRORS = Path(), set(), set()

calls: list[str] = []
_loading = False
_errors: dict[str, type] = {}


class StandIn(str):
    """Takes the place of something out of view, and notes in `calls` what is done to it."""

    def __new__(cls, path: str, /, **members: Any) -> "StandIn":
        self = super().__new__(cls, path)
        vars(self).update(members)
        return self

    def __getattribute__(self, name: str) -> Any:
        if name.startswith("__"):
            return object.__getattribute__(self, name)
        return vars(self).setdefault(name, out_of_view(f"{self}.{name}".lstrip(".")))

    def __setattr__(self, name: str, value: Any) -> None:
        calls.append(f"{self}.{name} = {shown(value)}")
        vars(self)[name] = value

    def __getitem__(self, key: Any) -> Any:
        return vars(self).get(str(key), StandIn(f"{self}[{shown(key)}]"))

    def __setitem__(self, key: Any, value: Any) -> None:
        calls.append(f"{self}[{shown(key)}] = {shown(value)}")

    def __call__(self, /, *args: Any, **options: Any) -> Any:
        if _loading and len(args) == 1 and isinstance(args[0], (type, types.FunctionType)):
            return args[0]  # A decorator leaves the function as it is.
        given = [*map(shown, args), *(f"{name}={shown(options[name])}" for name in sorted(options))]
        calls.append(f"{self}({', '.join(given)})")
        answers = vars(self).get("__answers__") or [StandIn(calls[-1])]
        answer = answers.pop(0) if len(answers) > 1 else answers[0]
        if isinstance(answer, Fails):
            raise answer.error()
        return _ready(answer) if vars(self).get("__awaited__") else answer

    __repr__ = str.__str__
    __iter__ = lambda self: iter([self[0]])
    __await__ = lambda self: _ready(self).__await__()
    __enter__ = lambda self: self
    __exit__ = lambda self, *error: None
    __aenter__ = lambda self: _ready(self)
    __aexit__ = lambda self, *error: _ready(None)
    __mro_entries__ = lambda self, bases: ()


class Fails:
    """As an answer, it makes the call raise the error of that name."""

    def __init__(self, name: str) -> None:
        self.name = name

    def error(self) -> BaseException:
        first, *rest = self.name.split(".")
        kind = vars(_code).get(first, getattr(builtins, first, None))
        for name in rest:
            kind = getattr(kind, name, None)
        kind = kind if isinstance(kind, type) else error_named(self.name.rpartition(".")[2])
        return kind.__new__(kind)


def answering(path: str, *answers: Any, awaited: bool = False) -> StandIn:
    """A function out of view. Each call gets the next answer, and later calls the last."""
    return StandIn(path, __answers__=list(answers), __awaited__=awaited)


def error_named(name: str) -> type:
    return _errors.setdefault(name, type(name, (Exception,), {"__init__": lambda *args, **options: None}))


def out_of_view(path: str) -> Any:
    name = path.rpartition(".")[2]
    return error_named(name) if name in ERRORS else StandIn(path)


def instance(kind: type, /, **fields: Any) -> Any:
    """An object with these fields, made without its constructor."""
    if issubclass(kind, tuple):
        return kind(**fields)
    made = kind.__new__(kind)
    for name, value in fields.items():
        if not isinstance(getattr(kind, name, None), (property, types.FunctionType)):
            object.__setattr__(made, name, value)
    return made


def load(**given: Any) -> types.ModuleType:
    """The file under test, afresh. `given` replaces its imports and variables."""
    global _code, _loading

    def import_module(name: str, scope: Any = None, local: Any = None, names: Any = (), level: int = 0) -> Any:
        if name == "datetime":
            return types.SimpleNamespace(**{**vars(datetime), "datetime": Datetime, "date": Date})
        if not level and (name in REAL_MODULES or name.startswith("_")):
            return __import__(name, fromlist=names)
        top = name.partition(".")[0]
        return StandIn("", **given) if names else given.get(top, StandIn(top))

    class Names(dict):
        def __missing__(self, name: str) -> Any:
            return import_module(name) if name in REAL_MODULES else out_of_view(name)

    _code, _loading = types.ModuleType(__name__), True
    names = {name: value for name, value in vars(builtins).items() if name not in ("open", "input")}
    vars(_code).update(given, __builtins__=Names(names, __import__=import_module))
    flags = __import__("__future__").annotations.compiler_flag
    for statement in ast.parse(textwrap.dedent(SOURCE.read_text("utf-8-sig"))).body:
        try:
            exec(compile(ast.Module([statement], []), str(SOURCE), "exec", flags), vars(_code))
        except Exception:
            pass  # It needs something that is out of view, so its names are stand-ins.
    vars(_code).update(given)
    _loading = False
    calls.clear()
    random.seed(0)
    return _code


class Datetime(datetime.datetime):
    now = utcnow = today = classmethod(lambda cls, tz=None: cls(2024, 1, 15, 12, 0, tzinfo=tz))


class Date(datetime.date):
    today = classmethod(lambda cls: cls(2024, 1, 15))


async def _ready(value: Any) -> Any:
    return value


def finished(work: Any) -> Any:
    """The result of a coroutine, or all that a generator yields."""
    if inspect.isgenerator(work):
        return list(work)
    if inspect.isasyncgen(work):

        async def drain() -> list:
            return [item async for item in work]

        return finished(drain())
    try:
        while True:
            work.send(None)
    except StopIteration as end:
        return end.value


def shown(value: Any) -> str:
    """Like `repr`, but the same at every run."""
    if isinstance(value, (list, tuple, set, frozenset)):
        items = sorted(map(shown, value)) if isinstance(value, (set, frozenset)) else map(shown, value)
        return f"[{', '.join(items)}]"
    if isinstance(value, dict):
        return f"{{{', '.join(sorted(f'{shown(key)}: {shown(item)}' for key, item in value.items()))}}}"
    if isinstance(value, (str, datetime.date, BaseException)) or hasattr(type(value), "__members__"):
        return type(value).__name__ if isinstance(value, BaseException) else repr(value)
    if callable(value):
        return "<function>"
    if type(value).__module__ in (__name__, "types") and hasattr(value, "__dict__"):
        return f"{type(value).__name__}({shown(vars(value))})"
    return re.sub(r"<(generator) .*>| at 0x\w+", r"\1", repr(value))
