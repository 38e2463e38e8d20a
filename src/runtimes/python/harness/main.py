"""Answers the host's requests, which are JSON. See ../interpreter.ts."""

import json
import sys
import warnings
from collections.abc import Callable

from .module import Module
from .program import Program, Unloadable
from .recorder import Json, recorder
from .running import function_of, owner_of, run

warnings.simplefilter("ignore")
# A generator that is dropped after its run would complain of the limit on steps.
sys.unraisablehook = lambda unraisable: None
sys.setrecursionlimit(5_000)

STEPS_IN_ANSWER = 40_000
RUN_COST = 1_000

modules: dict[str, Module] = {}


def load(key: str, target: Json) -> Json:
    module = Module(Program(target))
    if not module.program.is_script:
        module.prepare({"world": {}}, {"steps": 1_000, "output": 1_000})
        function_of(module, owner_of(module))
    modules[key] = module
    return {"lines": module.program.lines}


def write_tests(target: Json, samples: list[Json]) -> Json:
    from .pytest_file import pytest_file

    return pytest_file(target, samples)


def or_reason(work: Callable[..., Json], *arguments: object) -> Json:
    try:
        return work(*arguments)
    except SyntaxError as error:
        where = f"line {error.lineno}" if error.lineno else "the file"
        return {"reason": f"Python cannot read {where}: {error.msg}."}
    except (RecursionError, MemoryError):
        return {"reason": "The code is too large or too deeply nested for Python to read."}
    except (Unloadable, ValueError) as error:
        return {"reason": str(error)}


def answer(text: str) -> str:
    request = json.loads(text)
    if "samples" in request:
        return json.dumps(or_reason(write_tests, request["target"], request["samples"]))
    for key in request["closed"]:
        modules.pop(key, None)
    if "target" in request:
        return json.dumps(or_reason(load, request["key"], request["target"]))
    # Python has been replaced since the target was loaded.
    if request["key"] not in modules:
        return "null"
    runs: list[Json] = []
    steps = 0
    for given in request["inputs"]:
        runs.append(run(modules[request["key"]], given, request["limits"]))
        steps += request["limits"]["steps"] - recorder.steps + RUN_COST
        if steps > STEPS_IN_ANSWER:
            break
    return json.dumps(runs)
