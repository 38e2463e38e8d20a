"""Values as a person would type them. Equal values have equal text."""

import collections
import datetime
import enum
import functools
import itertools
import re
import types
from collections.abc import Iterator, Mapping, MappingView

from .recorder import recorder

MODULE = "code_in_view"
FUNCTIONS = (types.FunctionType, types.MethodType, types.BuiltinFunctionType, functools.partial)
DEEPEST = 40
MOST_ITEMS = 200_000
MOST_DRAINED = 200
ADDRESS = re.compile(r" at 0x[0-9a-f]+")


class Shown(str):
    """Shows as its own text, without quotes."""


def text_of(shown: Shown) -> str:
    return str.__str__(shown)


def fields_of(value: object) -> dict[str, object]:
    try:
        fields = dict(object.__getattribute__(value, "__dict__"))
    except AttributeError:
        fields = {}
    for kind in type(value).__mro__:
        if "__slots__" not in vars(kind):
            continue
        for name, slot in vars(kind).items():
            if isinstance(slot, types.MemberDescriptorType):
                try:
                    fields[name] = slot.__get__(value)
                except AttributeError:
                    pass
    return fields


def show(value: object, drains: bool = False) -> str:
    """With `drains`, an iterator is used up to show its items."""
    return Display(drains).of(value)


class Display:
    def __init__(self, drains: bool) -> None:
        self.drains = drains
        self.within: list[int] = []
        self.count = 0

    def of(self, value: object) -> str:
        self.count += 1
        if self.count > MOST_ITEMS:
            recorder.stop("output")
        kind = type(value)
        if value is None or kind in (str, bool, bytes):
            return repr(value)
        if kind is int:
            return repr(value) if value.bit_length() < 10_000 else hex(value)
        if kind is float:
            return repr(value + 0.0) if value - value == 0 else f"float('{value}')"
        if issubclass(kind, Shown):
            return text_of(value)
        if id(value) in self.within or len(self.within) > DEEPEST:
            return "..."
        self.within.append(id(value))
        try:
            return self.compound(value)
        finally:
            self.within.pop()

    def compound(self, value: object) -> str:
        name = type(value).__name__
        if isinstance(value, enum.Enum):
            return f"{name}.{value.name}"
        if isinstance(value, type):
            return value.__name__
        if isinstance(value, FUNCTIONS):
            return "<function>"
        if isinstance(value, BaseException):
            return f"{name}(...)"
        if isinstance(value, types.ModuleType):
            return value.__name__
        if isinstance(value, (list, collections.deque, MappingView)):
            return f"[{', '.join(map(self.of, value))}]"
        if isinstance(value, tuple):
            return f"({', '.join(map(self.of, value))}{',' * (len(value) == 1)})"
        if isinstance(value, (set, frozenset)):
            return f"{{{', '.join(sorted(map(self.of, value)))}}}" if value else "set()"
        if isinstance(value, dict):
            return self.entries(dict.items(value))
        if type(value).__module__ in (MODULE, "__main__") or isinstance(value, types.SimpleNamespace):
            fields = sorted(fields_of(value).items())
            return f"{name}({', '.join(f'{field}={self.of(item)}' for field, item in fields)})"
        if isinstance(value, Mapping):
            return self.entries(value.items())
        if isinstance(value, Iterator):
            if not self.drains:
                return "<iterator>"
            return f"iter({self.of(list(itertools.islice(value, MOST_DRAINED)))})"
        if isinstance(value, (datetime.date, datetime.time, datetime.timedelta)):
            return repr(value).removeprefix("datetime.")
        return ADDRESS.sub("", repr(value))

    def entries(self, items: object) -> str:
        return f"{{{', '.join(sorted(f'{self.of(key)}: {self.of(item)}' for key, item in items))}}}"
