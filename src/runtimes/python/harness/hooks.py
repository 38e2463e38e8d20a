"""What instrumented code calls. See instrument.py for where."""

import inspect
import sys
from collections.abc import AsyncIterator
from typing import Any

from .library import imported
from .recorder import recorder
from .stand_ins import OpenClass, StandIn, error_class, is_special


def raised(value: object) -> object:
    error = error_class(type(value) if isinstance(type(value), OpenClass) else value)
    if isinstance(error, type) and issubclass(error, BaseException):
        error = error()
    return recorder.blame(error, "code") if isinstance(error, BaseException) else error


def decorator(value: object) -> object:
    return (lambda decorated: decorated) if isinstance(value, StandIn) else value


def metaclass(value: object) -> object:
    return OpenClass if isinstance(value, StandIn) else value


async def awaited(value: Any) -> object:
    """A stand-in's answer is a plain value, whether or not the code awaits it."""
    return await value if inspect.isawaitable(value) else value


async def each_of(items: Any) -> AsyncIterator[object]:
    for item in items:
        yield item


def async_items(items: Any) -> object:
    return items if hasattr(type(items), "__aiter__") else each_of(items)


class Above:
    """`super()`, where the base may be out of view."""

    def __init__(self, real: object = None) -> None:
        object.__setattr__(self, "real", real)

    def __getattribute__(self, name: str) -> object:
        real = object.__getattribute__(self, "real")
        if real is None:
            return StandIn(f"super().{name}")
        is_open = isinstance(real.__thisclass__, OpenClass)
        if is_open and (name == "__init__" or not is_special(name)):
            found = getattr(real, name, None)
            if found is None or getattr(found, "__module__", "").startswith(__package__):
                return StandIn(f"super().{name}")
        return getattr(real, name)


HOOKS: dict[str, object] = {
    "__step__": recorder.step,
    "__turn__": recorder.turn,
    "__test__": recorder.test,
    "__returned__": recorder.returned,
    "__caught__": lambda: recorder.check(sys.exception()),
    "__error_class__": error_class,
    "__raised__": raised,
    "__decorator__": decorator,
    "__metaclass_of__": metaclass,
    "__awaited__": awaited,
    "__async_items__": async_items,
    "__above__": Above,
    "__imported__": imported,
}
