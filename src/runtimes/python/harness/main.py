"""Answers the host's requests, which are JSON. See ../interpreter.ts."""

import json
import sys
import warnings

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
    try:
        module = Module(Program(target))
        if not module.program.is_script:
            module.prepare({"world": {}}, {"steps": 1_000, "output": 1_000})
            function_of(module, owner_of(module))
    except SyntaxError as error:
        where = f"line {error.lineno}" if error.lineno else "the file"
        return {"reason": f"Python cannot read {where}: {error.msg}."}
    except (RecursionError, MemoryError):
        return {"reason": "The code is too large or too deeply nested for Python to read."}
    except (Unloadable, ValueError) as error:
        return {"reason": str(error)}
    modules[key] = module
    return {"lines": module.program.lines}


def answer(text: str) -> str:
    request = json.loads(text)
    for key in request["closed"]:
        modules.pop(key, None)
    if "target" in request:
        return json.dumps(load(request["key"], request["target"]))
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
