"""The file's top level: loaded once, and again only when a run has changed it."""

import builtins
import functools
import inspect
import json
import random
import sys
import types
from collections.abc import Iterator

from .hooks import HOOKS
from .library import settle, undeclared
from .program import Program, Statement
from .recorder import Json, Stop, recorder
from .show import MODULE, fields_of, show
from .stand_ins import StandIn, is_special
from .values import members

LOAD_STEPS = 200_000
LOAD_OUTPUT = 1_000_000
CACHE = type(functools.cache(len))


def state_in(name: str, value: object, depth: int = 0) -> Iterator[tuple[str, object, bool]]:
    """Each piece of state that a global holds, with its name and whether other code can see it."""
    if isinstance(value, (staticmethod, classmethod)):
        value = value.__func__
    if isinstance(value, CACHE):
        yield name, value.cache_info().currsize, False
    elif isinstance(value, types.FunctionType):
        if value.__module__ == MODULE and (value.__defaults__ or value.__kwdefaults__ or value.__closure__):
            yield name, [value.__defaults__, value.__kwdefaults__, *map(contents, value.__closure__ or ())], False
        for field, item in vars(value).items():
            if not is_special(field):
                yield f"{name}.{field}", item, True
    elif isinstance(value, type):
        if value.__module__ == MODULE and depth < 2:
            for field, item in list(vars(value).items()):
                if not (field.startswith("_") and field.endswith("_")) or field == "__init__":
                    yield from state_in(f"{name}.{field}", item, depth + 1)
    elif not isinstance(value, (types.ModuleType, property)):
        yield name, value, True


def contents(cell: types.CellType) -> object:
    try:
        return cell.cell_contents
    except ValueError:
        return None


class Module:
    def __init__(self, program: Program) -> None:
        self.program = program
        self.module = types.ModuleType(MODULE)
        self.namespace = vars(self.module)
        self.loaded: dict[str, object] = {}
        # The part of the world that it was loaded in. None when it must be loaded again.
        self.loaded_in: str | None = None
        self.failing: set[int] = set()
        self.subclasses: dict[type, type] = {}

    def execute(self, statement: Statement) -> None:
        result = eval(statement.code, self.namespace)
        if inspect.iscoroutine(result):
            settle(result)

    def begin(self, world: Json, steps: int, output: int, is_recording: bool) -> None:
        recorder.start(steps, output, is_recording)
        recorder.namespace = self.namespace
        recorder.world = members(world)
        sys.modules[MODULE] = self.module
        random.seed(0)

    def empty(self) -> None:
        self.namespace.clear()
        self.subclasses.clear()
        self.namespace.update(__name__=MODULE, __file__="code.py", __builtins__={**vars(builtins), **HOOKS})

    def declare(self) -> None:
        """Gives a value to each name that the file may use without binding it."""
        fallback = self.namespace["__builtins__"]
        for name in self.program.names:
            fallback[name] = undeclared(name)
        for name, value in recorder.world.items():
            if not isinstance(fallback.get(name), (StandIn, types.ModuleType)) or name in self.program.enclosed:
                fallback[name] = value

    def load(self, world: Json) -> None:
        self.empty()
        self.begin(world, LOAD_STEPS, LOAD_OUTPUT, False)
        self.declare()
        for index, statement in enumerate(self.program.statements):
            recorder.steps, recorder.stopped = LOAD_STEPS, None
            try:
                if index not in self.failing:
                    self.execute(statement)
            except BaseException as error:
                if isinstance(error, (Stop, MemoryError)):
                    self.failing.add(index)
            for name in statement.binds:
                value = self.namespace.setdefault(name, StandIn(name))
                if isinstance(value, StandIn) and str(value).endswith(")"):
                    self.namespace[name] = StandIn(name)
        self.loaded = dict(self.namespace)

    def prepare(self, given: Json, limits: Json) -> None:
        """Starts a run, with the file's state as it was when loaded."""
        world = given["world"]
        if self.program.is_script:
            self.empty()
        else:
            early = {name: world[name] for name in world if name in self.program.read_on_load}
            key = json.dumps(early)
            if key != self.loaded_in:
                self.load(early)
                self.loaded_in = key
            self.namespace.clear()
            self.namespace.update(self.loaded)
        self.begin(world, LOAD_STEPS, LOAD_OUTPUT, False)
        self.declare()
        if not self.program.is_script:
            self.bind_world()
        self.namespace.update(members(given.get("globals", {})))
        recorder.lines, recorder.branches = {}, {}
        recorder.steps, recorder.output, recorder.is_recording = limits["steps"], limits["output"], True

    def bind_world(self) -> None:
        for statement in self.program.statements:
            if statement.is_import and not statement.binds.isdisjoint(recorder.world):
                self.execute(statement)
        for name, value in recorder.world.items():
            # Such as an import inside a `try`.
            held = self.namespace.get(name)
            if isinstance(held, StandIn) and str(held) == name and not fields_of(held)["members"]:
                self.namespace[name] = value
        for name in self.program.enclosed:
            self.namespace[name] = recorder.world.get(name, StandIn(name))

    def state(self) -> tuple[dict[str, str], dict[str, str]]:
        """What others can see of the globals, and what they cannot."""
        seen: dict[str, str] = {}
        hidden: dict[str, str] = {}
        for name, value in list(self.namespace.items()):
            if not is_special(name):
                for path, item, is_seen in state_in(name, value):
                    (seen if is_seen else hidden)[path] = show(item)
        return seen, hidden
