"""Calls the target on one input, and says what happened."""

import functools
import inspect
import sys
import types
from collections.abc import Callable
from typing import Any

from .library import settle
from .module import Module
from .program import Unloadable, is_loose_method
from .recorder import FILE, Json, Stop, recorder
from .show import MODULE, fields_of, show
from .stand_ins import StandIn, call_text, class_for
from .values import build, forgiving, instance, members, named

MOST_YIELDS = 200
MOST_CALLBACKS = 20
DEPTH = 400


def owner_of(module: Module) -> type | None:
    program = module.program
    if program.owners:
        owner = named(".".join(program.owners))
        if not isinstance(owner, type):
            raise Unloadable(f"The class {program.owners[-1]} could not be defined.")
        return owner
    if not is_loose_method(program.function):
        return None
    # Methods that were pasted without their class can still call one another.
    methods = {name: module.namespace[name] for name in program.loose_methods}
    return type(class_for("object", False))("Self", (class_for("object", False),), {"__module__": MODULE, **methods})


def function_of(module: Module, owner: type | None) -> tuple[Any, str]:
    """The target, and what its first parameter takes: `self`, `cls` or nothing special."""
    program = module.program
    name = program.name
    if owner and name.startswith("__") and not name.endswith("__") and program.owners:
        name = f"_{owner.__name__.lstrip('_')}{name}"
    found = (vars(owner) if owner else module.namespace).get(name)
    if found is None or isinstance(found, StandIn):
        raise Unloadable(f"The definition of {program.name} failed.")
    if isinstance(found, property):
        roles = program.roles
        found = found.fset if "setter" in roles else found.fdel if "deleter" in roles else found.fget
    if isinstance(found, functools.cached_property):
        found = found.func
    if isinstance(found, staticmethod):
        return found.__func__, "cls" if name == "__new__" else ""
    if isinstance(found, classmethod):
        return found.__func__, "cls"
    return found, "self" if owner else ""


def receiver_of(module: Module, owner: type, value: Json | None, constructs: bool) -> object:
    value = value or {"kind": "stand-in"}
    if value["kind"] not in ("record", "stand-in"):
        return build(value, "self")
    if module.program.owners and owner not in module.subclasses:
        module.subclasses[owner] = forgiving(owner)
    # A constructor makes the fields itself, and may ask whether they are there.
    kind = owner if module.program.name == "__init__" else module.subclasses.get(owner, owner)
    return instance(kind, members(value.get("fields") or value.get("members") or {}, "self."), constructs)


class Call:
    """The target with its arguments."""

    def __init__(self, module: Module, given: Json) -> None:
        owner = owner_of(module)
        self.function, first = function_of(module, owner)
        self.positional: list[object] = []
        self.keywords: dict[str, object] = {}
        self.arguments: dict[str, object] = {}
        constructs = given.get("constructs", False)
        self.receiver = receiver_of(module, owner, given.get("receiver"), constructs) if first == "self" else None
        signature = module.program.function.args
        parameters = signature.posonlyargs + signature.args
        if first:
            self.positional.append(owner if first == "cls" else self.receiver)
            parameters = parameters[1:]
        optional = parameters[len(parameters) - len(signature.defaults) :] if signature.defaults else []
        optional += [each for each, default in zip(signature.kwonlyargs, signature.kw_defaults) if default]
        values = iter(given["arguments"])
        names = iter(given.get("names", []))
        by_name = False
        for parameter in filter(None, [*parameters, signature.vararg, *signature.kwonlyargs, signature.kwarg]):
            value = next(values, {"kind": "missing"})
            name = next(names, parameter.arg)
            is_rest = parameter in (signature.vararg, signature.kwarg)
            if value["kind"] == "missing" and (is_rest or parameter in optional):
                by_name = True
                continue
            self.arguments[name] = made = build(value, name)
            if parameter is signature.vararg:
                self.positional += [] if by_name else made
            elif parameter is signature.kwarg:
                self.keywords.update(vars(made) if isinstance(made, types.SimpleNamespace) else made)
            elif by_name or parameter in signature.kwonlyargs:
                self.keywords[parameter.arg] = made
            else:
                self.positional.append(made)

    def __call__(self) -> object:
        return self.function(*self.positional, **self.keywords)

    def state(self) -> dict[str, str]:
        state = {name: show(value) for name, value in self.arguments.items()}
        if isinstance(self.receiver, (list, dict, set)):
            state["self"] = show(self.receiver)
        if self.receiver is not None:
            state.update({f"self.{name}": show(value) for name, value in fields_of(self.receiver).items()})
        return state


def outcome_of(result: Any) -> str:
    """Awaits or drains it."""
    if inspect.iscoroutine(result):
        result = settle(result)
    if type(result).__name__.endswith("GeneratorContextManager"):
        result = result.gen
    if not (inspect.isgenerator(result) or inspect.isasyncgen(result)):
        return show(result, drains=True)
    try:
        for _ in range(MOST_YIELDS):
            item = next(result) if inspect.isgenerator(result) else settle(anext(result))
            recorder.event("yield", show(item, drains=True))
    except (StopIteration, StopAsyncIteration):
        pass
    return "<generator>"


def call_back() -> None:
    """Calls each function that was handed to a stand-in, once."""
    for callback in list(dict.fromkeys(recorder.callbacks))[:MOST_CALLBACKS]:
        try:
            parameters = inspect.signature(callback).parameters.values()
        except (TypeError, ValueError):
            continue
        count = sum(each.default is each.empty and each.kind <= each.POSITIONAL_OR_KEYWORD for each in parameters)
        arguments = tuple(StandIn(f"argument{index + 1}") for index in range(count))
        try:
            outcome = f"gives {outcome_of(callback(*arguments))}"
        except Stop:
            raise
        except BaseException as error:
            recorder.check(error)
            outcome = f"raises {type(error).__name__}"
        recorder.event("call", f"{call_text('<function>', arguments, {})} {outcome}")
    recorder.callbacks.clear()


def thrown(error: BaseException) -> Json:
    line, trace = recorder.line, error.__traceback__
    while trace:
        if trace.tb_frame.f_code.co_filename == FILE:
            line = trace.tb_lineno
        trace = trace.tb_next
    try:
        message = str(error)[:300]
    except Exception:
        message = ""
    cause = recorder.cause_of(error)
    return {"kind": "threw", "type": type(error).__name__, "message": message, "line": line, "by": cause}


def ending_of(call: Callable[[], object]) -> Json:
    try:
        try:
            value = outcome_of(call())
            recorder.spend(len(value))
            ending = {"kind": "returned", "value": value, "line": recorder.line}
        except Stop:
            raise
        except BaseException as error:
            recorder.check(error)
            ending = thrown(error)
        call_back()
        recorder.finish_line()
    except Stop:
        pass
    return recorder.stopped or ending


def run_script(module: Module) -> None:
    module.namespace["__name__"] = "__main__"
    sys.modules["__main__"] = module.module
    for statement in module.program.statements:
        module.execute(statement)


def run(module: Module, given: Json, limits: Json) -> Json:
    sys.stdout = sys.stderr = recorder
    sys.setrecursionlimit(DEPTH)
    endings: list[Json] = []
    changes: dict[str, str] = {}
    try:
        module.prepare(given, limits)
        if module.program.is_script:
            endings.append(ending_of(lambda: run_script(module)))
        else:
            changes = run_function(module, given, endings)
    except Stop:
        endings = [*endings[:-1], recorder.stopped]
    except Unloadable:
        raise
    except Exception as error:
        # The input could not be built, as with a list for a key.
        endings = [*endings[:-1], thrown(error)]
    finally:
        sys.setrecursionlimit(5_000)
    return {
        "endings": endings,
        "events": recorder.events,
        "changes": changes,
        "lines": list(recorder.lines),
        "branches": list(recorder.branches),
    }


def run_function(module: Module, given: Json, endings: list[Json]) -> dict[str, str]:
    loaded_in, module.loaded_in = module.loaded_in, None
    call = Call(module, given)
    seen, hidden = module.state()
    before = {**seen, **call.state()}
    for _ in range(given.get("times", 1)):
        endings.append(ending_of(call))
        if recorder.stopped:
            return {}
    seen_now, hidden_now = module.state()
    holds_iterator = any("<iterator>" in text or "count(" in text for text in (*seen.values(), *hidden.values()))
    if seen_now == seen and hidden_now == hidden and not holds_iterator:
        module.loaded_in = loaded_in
    after = {**seen_now, **call.state()}
    changes = {name: after.get(name, "<deleted>") for name in before | after if before.get(name) != after.get(name)}
    recorder.spend(sum(map(len, changes.values())))
    return changes
