"""Makes the objects that an input describes."""

import builtins
import datetime
import enum
import functools
import inspect
import types
from typing import Any

from .recorder import Json, recorder
from .show import MODULE, show
from .stand_ins import Answer, StandIn, error_class, last_name, missing_member, state_of

EPOCH = datetime.datetime(1970, 1, 1)
NAMED_KINDS = (inspect.Parameter.POSITIONAL_OR_KEYWORD, inspect.Parameter.KEYWORD_ONLY)


def named(name: str) -> Any:
    first, *rest = name.split(".")
    found = recorder.namespace.get(first, recorder.namespace.get("__builtins__", {}).get(first))
    if found is None:
        found = getattr(builtins, first, StandIn(first))
    try:
        return functools.reduce(getattr, rest, found)
    except AttributeError:
        return StandIn(name)


def build(value: Json, path: str) -> object:
    """`path` is how the code reaches it, which is what a stand-in shows as."""
    match value["kind"]:
        case "null" | "missing":
            return None
        case "boolean":
            return value["value"]
        case "number":
            number = value["value"]
            return float(number) if value.get("isFloat") or isinstance(number, str) else number
        case "text":
            return value["value"].encode(errors="replace") if value.get("isBytes") else value["value"]
        case "date":
            time = EPOCH + datetime.timedelta(milliseconds=value["value"])
            return {"day": time.date(), "zoned": time.replace(tzinfo=datetime.UTC)}.get(value.get("form"), time)
        case "list" | "tuple" | "set" as kind:
            items = (build(item, f"{path}[{index}]") for index, item in enumerate(value["items"]))
            return getattr(builtins, kind)(items)
        case "map":
            keys = [build(key, f"list({path})[{index}]") for index, (key, _) in enumerate(value["entries"])]
            return {key: build(item, f"{path}[{show(key)}]") for key, (_, item) in zip(keys, value["entries"])}
        case "record":
            return record(value.get("type"), members(value["fields"], f"{path}."))
        case "named":
            return named(value["name"])
    answers = [answer(each) for each in value.get("answers", [])]
    made = StandIn(path, members(value.get("members", {}), f"{path}."), answers)
    state_of(made)["type"] = last_name(value.get("type", ""))
    return made


def members(values: Json, prefix: str = "") -> dict[str, object]:
    return {name: build(value, prefix + name) for name, value in values.items() if value["kind"] != "missing"}


def answer(given: Json) -> Answer:
    def fail(call: str) -> object:
        kind = error_class(named(given["fails"]))
        if not (isinstance(kind, type) and issubclass(kind, BaseException)):
            kind = error_class(StandIn(given["fails"]))
        # Without its constructor, whose parameters we do not know.
        raise recorder.blame(kind.__new__(kind, "failed"), "stand-in")

    return fail if "fails" in given else lambda call: build(given["gives"], call)


@functools.cache
def record_class(name: str) -> type:
    return type(name, (types.SimpleNamespace,), {"__hash__": lambda self: 0})


def record(type_name: str | None, fields: dict[str, object]) -> object:
    kind = named(type_name) if type_name else None
    if isinstance(kind, type) and kind.__module__ == MODULE:
        return instance(kind, fields)
    return record_class(last_name(type_name or "SimpleNamespace"))(**fields)


def construct(made: object) -> None:
    """Runs its constructor on stand-ins, unrecorded, as far as that goes."""
    state = recorder.lines, recorder.branches, recorder.is_recording
    recorder.lines, recorder.branches, recorder.is_recording = {}, {}, False
    try:
        parameters = inspect.signature(made.__init__).parameters.values()
        needed = [each for each in parameters if each.default is each.empty and each.kind in NAMED_KINDS]
        made.__init__(**{each.name: StandIn(f"self.{each.name}") for each in needed})
    except Exception as error:
        recorder.check(error)
    finally:
        recorder.lines, recorder.branches, recorder.is_recording = state
        recorder.callbacks.clear()
        recorder.calls.clear()


def instance(kind: type, fields: dict[str, object], constructs: bool = False) -> object:
    """Its constructor runs only where asked for, and the fields are set afterwards."""
    if issubclass(kind, enum.Enum):
        return next(iter(kind))
    if issubclass(kind, tuple) and hasattr(kind, "_fields"):
        return tuple.__new__(kind, [fields.get(name, StandIn(name)) for name in kind._fields])
    if issubclass(kind, dict) and hasattr(kind, "__total__"):
        return fields
    kind.__abstractmethods__ = frozenset()
    made = next(base for base in kind.__mro__ if base.__module__ == "builtins").__new__(kind)
    if constructs:
        construct(made)
    for name, value in fields.items():
        if name.startswith("__") and not name.endswith("__"):
            name = f"_{kind.__name__.lstrip('_')}{name}"
        own = next((vars(base)[name] for base in kind.__mro__ if name in vars(base)), None)
        # Methods and properties in view are real.
        if not isinstance(own, (types.FunctionType, property, staticmethod, classmethod)):
            try:
                object.__setattr__(made, name, value)
            except AttributeError:
                pass
    return made


def forgiving(kind: type) -> type:
    """A class like it, where a field that the input leaves out is a stand-in."""
    if issubclass(kind, (enum.Enum, tuple)) or hasattr(kind, "__getattr__"):
        return kind
    return type(kind)(kind.__name__, (kind,), {"__module__": MODULE, "__getattr__": missing_member})
