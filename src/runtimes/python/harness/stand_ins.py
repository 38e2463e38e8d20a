"""What takes the place of anything out of view."""

import builtins
import dis
import functools
import operator
import re
import sys
import types
import zlib
from collections.abc import AsyncIterator, Callable, Generator, Iterator
from typing import Any

from .recorder import recorder
from .show import MODULE, Shown, show, text_of

LONGEST_PATH = 160
ERROR_NAME = re.compile(r"[A-Z]\w*(Error|Exception|Warning)$|(DoesNotExist|NotFound|Timeout)$")
# Calling one of these on a value of unknown shape is a plain read.
READS = frozenset(
    "strip lstrip rstrip lower upper title casefold capitalize startswith endswith split rsplit splitlines "
    "isdigit isalpha isalnum isspace items keys values".split()
)
UNPACK = dis.opmap["UNPACK_SEQUENCE"]
UNPACK_WITH_REST = dis.opmap["UNPACK_EX"]
GONE = object()

Answer = Callable[[str], object]


def is_special(name: str) -> bool:
    return name.startswith("__") and name.endswith("__")


def state_of(stand_in: "StandIn") -> dict[str, Any]:
    return object.__getattribute__(stand_in, "__dict__")


def last_name(path: str) -> str:
    return path.rpartition(".")[2]


def call_text(path: str, arguments: tuple[object, ...], options: dict[str, object]) -> str:
    shown = [show(argument, drains=isinstance(argument, types.GeneratorType)) for argument in arguments]
    shown += [f"{name}={show(options[name])}" for name in sorted(options)]
    return f"{path}({', '.join(shown)})"


class StandIn(Shown):
    """It is text as well, its own path, so that `join`, `re` and `json` accept it."""

    def __new__(
        cls, path: str, members: dict[str, object] | None = None, answers: list[Answer] | None = None
    ) -> "StandIn":
        if len(path) > LONGEST_PATH:
            path = f"{path[:60]}…{zlib.crc32(path.encode(errors='replace')):x}…{path[-60:]}"
        self = str.__new__(cls, path)
        state_of(self).update(members=members or {}, answers=answers, parts={})
        return self

    def __getattribute__(self, name: str) -> object:
        if name in ("__name__", "__qualname__"):
            return last_name(text_of(self))
        if is_special(name):
            return object.__getattribute__(self, name)
        value = part_of(self, f".{name}", name)
        if value is GONE:
            raise AttributeError(name)
        return value

    def __getitem__(self, key: object) -> object:
        value = part_of(self, f"[{show(key)}]", key if type(key) is str else None)
        if value is GONE:
            raise KeyError(key)
        return value

    def __setattr__(self, name: str, value: object) -> None:
        write(self, f".{name}", value)

    def __setitem__(self, key: object, value: object) -> None:
        write(self, f"[{show(key)}]", value)

    def __delattr__(self, name: str) -> None:
        write(self, f".{name}", GONE)

    def __delitem__(self, key: object) -> None:
        write(self, f"[{show(key)}]", GONE)

    def __call__(self, /, *arguments: object, **options: object) -> object:
        path, answers = text_of(self), state_of(self)["answers"]
        if not answers and ERROR_NAME.match(last_name(path)):
            return class_for(path, True)(*arguments, **options)
        text = call_text(path, arguments, options)
        if not ("." in path and last_name(path) in READS):
            recorder.event("call", text)
        for given in (*arguments, *options.values()):
            if isinstance(given, (types.FunctionType, types.MethodType, functools.partial)):
                recorder.callbacks.append(given)
        if not answers:
            return StandIn(text)
        count = recorder.calls.get(path, 0)
        recorder.calls[path] = count + 1
        return answers[min(count, len(answers) - 1)](text)

    def __iter__(self) -> Iterator[object]:
        # One item, unless the caller is unpacking into several names.
        caller = sys._getframe(1)
        operation, count = caller.f_code.co_code[caller.f_lasti : caller.f_lasti + 2]
        count = {UNPACK: count, UNPACK_WITH_REST: count + 1}.get(operation, 1)
        return iter([self[index] for index in range(count)])

    def __reversed__(self) -> Iterator[object]:
        return iter([self[0]])

    def __next__(self) -> object:
        return StandIn(f"next({text_of(self)})")

    async def __aiter__(self) -> AsyncIterator[object]:
        yield self[0]

    def __await__(self) -> Generator[None, None, "StandIn"]:
        yield from ()
        return self

    def __enter__(self) -> "StandIn":
        recorder.event("call", f"{text_of(self)}.__enter__()")
        return self

    def __exit__(self, *error: object) -> None:
        recorder.event("call", f"{text_of(self)}.__exit__()")

    async def __aenter__(self) -> "StandIn":
        return self.__enter__()

    async def __aexit__(self, *error: object) -> None:
        self.__exit__()

    def __mro_entries__(self, bases: tuple[object, ...]) -> tuple[type, ...]:
        path = text_of(self).partition("[")[0]
        namesakes = [base for base in bases if type(base) is StandIn and last_name(text_of(base)) == last_name(path)]
        if namesakes and namesakes[0] is not self:
            return ()
        return (class_for(path, bool(ERROR_NAME.match(last_name(path)))),)

    def __instancecheck__(self, value: object) -> bool:
        if type(value) is StandIn:
            return state_of(value).get("type") == last_name(text_of(self))
        return self.__subclasscheck__(type(value))

    def __subclasscheck__(self, kind: type) -> bool:
        return any(base.__name__ == last_name(text_of(self)) for base in getattr(kind, "__mro__", ()))

    def __contains__(self, item: object) -> bool:
        return item in state_of(self)["members"] if type(item) is str else self[0] == item

    def __eq__(self, other: object) -> bool:
        if isinstance(other, StandIn):
            return text_of(self) == text_of(other)
        return type(other) in (int, float) and other == int(self)

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __index__(self) -> int:
        return 3 + zlib.crc32(text_of(self).encode(errors="replace")) % 17

    __int__ = __hash__ = __trunc__ = __floor__ = __ceil__ = __abs__ = __pos__ = __index__

    def __float__(self) -> float:
        return float(int(self))

    def __round__(self, digits: int | None = None) -> int:
        return int(self)

    def __neg__(self) -> int:
        return -int(self)

    def __invert__(self) -> "StandIn":
        return StandIn(f"~{text_of(self)}")

    def __len__(self) -> int:
        return 1

    def __repr__(self) -> str:
        return text_of(self)

    __str__ = __repr__

    def __format__(self, style: str) -> str:
        try:
            return format(text_of(self), style)
        except ValueError:
            return f"{text_of(self)}:{style}" if "%" in style[:-1] else format(int(self), style)

    def __deepcopy__(self, seen: object = None) -> "StandIn":
        return self

    __copy__ = __deepcopy__


def part_of(stand_in: StandIn, step: str, member: str | None) -> object:
    path, state = text_of(stand_in), state_of(stand_in)
    if (path, step) in recorder.written:
        return recorder.written[path, step]
    if member in state["members"]:
        return state["members"][member]
    if step not in state["parts"]:
        state["parts"][step] = StandIn(path + step)
    return state["parts"][step]


def write(stand_in: StandIn, step: str, value: object) -> None:
    path = text_of(stand_in)
    recorder.written[path, step] = value
    recorder.event("write", f"del {path}{step}" if value is GONE else f"{path}{step} = {show(value)}")


def operation(name: str, sign: str, is_reflected: bool) -> Callable[[StandIn, object], object]:
    """A stand-in takes the kind of the other operand. Where that fails, the result shows the expression."""
    apply = getattr(operator, f"__{name}__")

    def like(stand_in: StandIn, other: object) -> object:
        if type(other) is str:
            return text_of(stand_in)
        if type(other) in (list, tuple, set) and sign != "*":
            return type(other)([stand_in[0]])
        return int(stand_in)

    def method(self: StandIn, other: object) -> object:
        if is_reflected and sign == "%" and type(other) is str:
            return NotImplemented
        pair = [like(self, other), int(other) if isinstance(other, StandIn) else other]
        try:
            return apply(*(reversed(pair) if is_reflected else pair))
        except TypeError:
            if sign in ("<", "<=", ">", ">="):
                return apply(1, 0)
            left, right = (other, self) if is_reflected else (self, other)
            return StandIn(f"({show(left)} {sign} {show(right)})")

    return method


for _name, _sign in dict(lt="<", le="<=", gt=">", ge=">=").items():
    setattr(StandIn, f"__{_name}__", operation(_name, _sign, False))
for _name, _sign in zip(
    "add sub mul truediv floordiv mod pow and or xor lshift rshift matmul".split(),
    "+ - * / // % ** & | ^ << >> @".split(),
):
    setattr(StandIn, f"__{_name}__", operation(_name, _sign, False))
    setattr(StandIn, f"__r{_name}__", operation(_name, _sign, True))


class OpenClass(type):
    """A class with a base out of view, which may have given it any member."""

    def __getattr__(cls, name: str) -> object:
        if name.startswith("_"):
            raise AttributeError(name)
        return StandIn(f"{cls.__name__}.{name}")


def missing_member(self: object, name: str) -> object:
    if is_special(name):
        raise AttributeError(name)
    return StandIn(f"self.{name}")


@functools.cache
def class_for(path: str, is_error: bool) -> type:
    """A real class for a name out of view, to inherit from, raise or catch."""
    name = last_name(path)
    if name != path:
        return class_for(name, is_error)

    def start(self: object, /, *arguments: object, **options: object) -> None:
        vars(self).update(options)

    members = {
        "__module__": MODULE,
        "__init__": start,
        "__getattr__": missing_member,
        "__init_subclass__": lambda cls, **options: None,
        "__class_getitem__": classmethod(lambda cls, item: cls),
    }
    return type(name, (Exception,), members) if is_error else OpenClass(name, (), members)


def error_class(value: object) -> object:
    """What `except` or `raise` was given, with real classes for its stand-ins."""
    if isinstance(value, tuple):
        return tuple(map(error_class, value))
    if isinstance(value, StandIn):
        name = last_name(text_of(value).partition("(")[0])
        own = getattr(builtins, name, None)
        return own if isinstance(own, type) and issubclass(own, BaseException) else class_for(name, True)
    if isinstance(value, OpenClass):
        return class_for(value.__name__, True)
    return value
