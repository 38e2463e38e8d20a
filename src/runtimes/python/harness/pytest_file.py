"""Writes inputs as a pytest file. Each expectation is what the file's own code gave here, so the file passes."""

import ast
import contextlib
import datetime
import io
import keyword
import re
import sys
import types
from pathlib import Path
from typing import Any

from .library import is_pure
from .program import LAMBDA, Program, Unloadable, is_loose_method, parse, path_to
from .recorder import Json, Stop
from .stand_ins import last_name
from .values import EPOCH

SUPPORT = Path(__file__).with_name("pytest_support.py").read_text()
SETTINGS = re.compile(r"# Filled in.*\n.*\n")
# What these give differs from run to run.
UNSTEADY = {"time", "uuid", "secrets"}
MOST_LINES_RUN = 200_000
WIDTH = 100
OWN_NAMES = {"code", "result", "calls", "capsys", "error", "pytest", "load", "shown", "finished", "instance"}

HEAD = '''"""What {name} does today, on inputs that reach its branches. Written by Untangle.

Put this file beside the code and run pytest. The tests say what the code does, not what it should do:
read them, and correct any that record a bug. Whatever the code imports from outside the standard
library is a stand-in, and the clock is fixed. The helpers for that follow the tests.
"""

'''


def keywords(values: dict[str, str]) -> list[str]:
    plain = {name: text for name, text in values.items() if name.isidentifier() and not keyword.iskeyword(name)}
    odd = [f"**{{{name!r}: {text}}}" for name, text in values.items() if name not in plain]
    return [f"{name}={text}" for name, text in plain.items()] + odd


def called(name: str, arguments: list[str]) -> str:
    return f"{name}({', '.join(arguments)})"


def laid_out(line: str) -> str:
    """A long statement, with the items of its last call or list on lines of their own."""

    def spread(node: ast.AST, depth: int, used: int) -> str:
        text, margin = ast.unparse(node), "    " * (depth + 1)
        if used + len(text) <= WIDTH:
            return text
        if isinstance(node, ast.keyword) and node.arg:
            return f"{node.arg}={spread(node.value, depth, used + len(node.arg) + 1)}"
        if isinstance(node, ast.Dict):
            keys = [f"{ast.unparse(key)}: " for key in node.keys]
            items = [key + spread(item, depth + 1, len(margin + key)) for key, item in zip(keys, node.values)]
            opening, closing = "{", "}"
        elif isinstance(node, (ast.Call, ast.List)):
            is_call = isinstance(node, ast.Call)
            parts = node.args + node.keywords if is_call else node.elts
            items = [spread(part, depth + 1, len(margin)) for part in parts]
            opening, closing = (f"{ast.unparse(node.func)}(", ")") if is_call else "[]"
        else:
            return text
        return "".join([opening, "\n", *(f"{margin}{item},\n" for item in items), margin[4:], closing])

    if len(line) + 4 <= WIDTH or line.startswith((" ", "with ")):
        return f"    {line}"
    statement = ast.parse(line).body[0]
    last = statement.test.comparators[0] if isinstance(statement, ast.Assert) else statement.value
    start = line.encode()[: last.col_offset].decode()
    return f"    {start}{spread(last, 1, len(start) + 4)}"


def is_literal(value: object) -> bool:
    if type(value) in (list, tuple, set):
        return all(map(is_literal, value))
    if type(value) is dict:
        return all(map(is_literal, value.items()))
    return value is None or type(value) in (bool, int, str, bytes) or (type(value) is float and value - value == 0)


class Writer:
    def __init__(self, target: Json) -> None:
        body = parse(target["text"])
        self.program = program = Program(target)
        if program.is_script or program.name == LAMBDA or len(path_to(body, target)) > len(program.owners) + 1:
            raise Unloadable("A test can call only a function or method that has a name at the top of its file.")
        self.nodes = [node for statement in body for node in ast.walk(statement)]
        self.classes = {node.name for node in body if isinstance(node, ast.ClassDef)}
        awaited = [node.value for node in self.nodes if isinstance(node, ast.Await)]
        self.awaited = {last_name(ast.unparse(call.func)) for call in awaited if isinstance(call, ast.Call)}
        self.support = SETTINGS.sub(lambda _: self.settings(target["file"]), SUPPORT)
        self.module = types.ModuleType("exported_tests")
        self.module.__file__ = "/tmp/tests.py"
        sys.modules[self.module.__name__] = self.module
        exec(self.support, vars(self.module))
        self.module.SOURCE = Path("/tmp/code.py")
        self.module.SOURCE.write_text(target["text"])

    def settings(self, file: str) -> str:
        modules = {node.id for node in self.nodes if isinstance(node, ast.Name)}
        errors: list[ast.AST] = []
        for node in self.nodes:
            if isinstance(node, ast.Import):
                modules.update(alias.name for alias in node.names)
            elif isinstance(node, ast.ImportFrom):
                modules.add(node.module or "")
            elif isinstance(node, ast.ExceptHandler) and node.type:
                errors += getattr(node.type, "elts", [node.type])
            elif isinstance(node, ast.Raise) and node.exc:
                errors.append(getattr(node.exc, "func", node.exc))
        self.real = {name for name in modules if is_pure(name)} - UNSTEADY
        names = {name for error in errors if (name := last_name(ast.unparse(error)))[:1].isupper()}
        return (
            f"SOURCE = Path(__file__).with_name({file!r})\n"
            f"REAL_MODULES = {sorted(self.real)}\n"
            f"ERRORS = {sorted(names - self.classes - set(dir(sys.modules['builtins'])))}\n"
        )

    def members(self, values: Json, prefix: str = "") -> dict[str, str]:
        return {name: self.text(value, prefix + name) for name, value in values.items() if value["kind"] != "missing"}

    def text(self, value: Json, path: str) -> str:
        match value["kind"]:
            case "null" | "missing":
                return "None"
            case "number" if isinstance(value["value"], str):
                return f"float({value['value']!r})"
            case "number" | "boolean":
                return repr(float(value["value"]) if value.get("isFloat") else value["value"])
            case "text":
                return repr(value["value"].encode() if value.get("isBytes") else value["value"])
            case "date":
                moment = EPOCH + datetime.timedelta(milliseconds=value["value"])
                if value.get("form") == "day":
                    return repr(moment.date()).replace("datetime.date", "Date")
                if value.get("form") == "zoned":
                    return f"Datetime.fromisoformat('{moment.isoformat()}Z')"
                return repr(moment).replace("datetime.datetime", "Datetime")
            case "list" | "tuple" | "set" as kind:
                items = ", ".join(self.text(item, f"{path}[{at}]") for at, item in enumerate(value["items"]))
                if kind == "set":
                    return f"{{{items}}}" if items else "set()"
                return f"[{items}]" if kind == "list" else f"({items}{',' * (len(value['items']) == 1)})"
            case "map":
                keys = [self.text(key, "key") for key, _ in value["entries"]]
                items = [self.text(item, f"{path}[{key}]") for key, (_, item) in zip(keys, value["entries"])]
                return f"{{{', '.join(f'{key}: {item}' for key, item in zip(keys, items))}}}"
            case "record":
                fields = keywords(self.members(value["fields"], f"{path}."))
                if value.get("type") in self.classes:
                    return called("instance", [f"code.{value['type']}", *fields])
                return called("types.SimpleNamespace", fields)
            case "named":
                return f"code.{value['name']}"
        if not value.get("answers"):
            members = self.members(value.get("members", {}), f"{path}.")
            telling = {name: text for name, text in members.items() if text != f"StandIn({f'{path}.{name}'!r})"}
            return called("StandIn", [repr(path), *keywords(telling)])
        answers = [
            f"Fails({each['fails']!r})" if "fails" in each else self.text(each["gives"], f"{path}()")
            for each in value["answers"]
        ]
        return called("answering", [repr(path), *answers, *["awaited=True"] * (last_name(path) in self.awaited)])

    def arranged(self, given: Json) -> tuple[list[str], str, list[str]]:
        """The lines that set the scene, the call, and the expressions that it might change."""
        program, function = self.program, self.program.function
        world = {
            name: text
            for name, text in self.members({**given["world"], **given.get("globals", {})}).items()
            if name not in self.real and text != f"StandIn({name!r})"
        }
        # What is made from the file's own classes has to wait for it.
        late = {name: text for name, text in world.items() if "code." in text}
        lines = ["code = " + called("load", keywords({name: world[name] for name in world if name not in late}))]
        lines += [f"code.{name} = {text}" for name, text in late.items()]
        watched: list[str] = []
        arguments: list[str] = []
        signature = function.args
        parameters = signature.posonlyargs + signature.args
        decorators = {last_name(ast.unparse(each)) for each in function.decorator_list}
        holder = ".".join(["code", *program.owners])
        name = program.name
        if program.owners and name.startswith("__") and not name.endswith("__"):
            name = f"_{program.owners[-1].lstrip('_')}{name}"
        if (program.owners or is_loose_method(function)) and "staticmethod" not in decorators:
            parameters = parameters[1:]
            receiver = given.get("receiver", {})
            fields = keywords(self.members(receiver.get("fields") or receiver.get("members") or {}, "self."))
            if not program.owners:
                lines.append("self = " + called("StandIn", ["'self'", *fields]))
                arguments.append("self")
            elif "classmethod" not in decorators:
                lines.append("self = " + called("instance", [holder, *fields]))
                watched.append("vars(self)")
                holder = "self"
        optional = parameters[len(parameters) - len(signature.defaults) :] if signature.defaults else []
        by_name = False
        everything = filter(None, [*parameters, signature.vararg, *signature.kwonlyargs, signature.kwarg])
        for parameter, value in zip(everything, given["arguments"]):
            if value["kind"] == "missing" and (parameter in optional or parameter not in parameters):
                by_name = True
                continue
            text = self.text(value, parameter.arg)
            if value["kind"] in ("list", "set", "map", "record", "stand-in"):
                local = parameter.arg + "_" * (parameter.arg in OWN_NAMES or parameter.arg in vars(self.module))
                lines.append(f"{local} = {text}")
                watched.append(text := local)
            stars = {signature.vararg: "*", signature.kwarg: "**"}.get(parameter)
            is_named = by_name or parameter in signature.kwonlyargs
            arguments.append(stars + text if stars else f"{parameter.arg}={text}" if is_named else text)
        call = called(f"{holder}.{name}", arguments)
        if decorators & {"property", "cached_property"} and holder == "self":
            call = f"self.{name}"
        elif "setter" in decorators:
            call = called("setattr", ["self", repr(name), *arguments])
        return lines, call, watched

    def expectation(self, expression: str, value: object) -> str:
        if value is None or type(value) is bool:
            return f"assert {expression} is {value}"
        if is_literal(value):
            return f"assert {expression} == {value!r}"
        return f"assert shown({expression}) == {self.module.shown(value)!r}"

    def body(self, given: Json, endings: list[Json]) -> list[str] | None:
        """None where the helpers' simpler stand-ins lead the code to another end than it had."""
        lines, call, watched = self.arranged(given)
        scope: dict[str, Any] = dict(vars(self.module))
        shown = self.module.shown
        printed = io.StringIO()
        with contextlib.redirect_stdout(printed):
            exec("\n".join(lines), scope)
            variables = [name for name in vars(scope["code"]) if name in self.program.names]
            watched += [f"code.{name}" for name in variables]
            before = [shown(eval(each, scope)) for each in watched]
            for ending in endings:
                made = call
                try:
                    result = eval(call, scope)
                    if isinstance(result, (types.GeneratorType, types.CoroutineType, types.AsyncGeneratorType)):
                        made = f"finished({call})"
                        result = self.module.finished(result)
                except (Exception, SystemExit) as error:
                    if type(error).__name__ != ending.get("type"):
                        return None
                    lines += raising(error, made)
                    continue
                if ending["kind"] != "returned":
                    return None
                lines.append(self.expectation(made, result))
        now = [eval(each, scope) for each in watched]
        lines += [self.expectation(each, value) for each, value, old in zip(watched, now, before) if shown(value) != old]
        lines.append(f"assert calls == {self.module.calls!r}")
        if printed.getvalue():
            lines.append(f"assert capsys.readouterr().out == {printed.getvalue()!r}")
        return lines


def raising(error: BaseException, call: str) -> list[str]:
    kind = type(error)
    if kind.__module__ == "builtins":
        return [f"with pytest.raises({kind.__name__}):", f"    {call}"]
    return ["with pytest.raises(Exception) as error:", f"    {call}", f"assert error.typename == {kind.__name__!r}"]


@contextlib.contextmanager
def limited() -> Any:
    """This code is not instrumented, so its lines are counted by tracing."""
    left = MOST_LINES_RUN

    def trace(frame: types.FrameType, event: str, argument: object) -> object:
        nonlocal left
        left -= 1
        if left < 0:
            raise Stop
        return trace if frame.f_code.co_filename == "/tmp/code.py" else None

    sys.settrace(trace)
    try:
        yield
    finally:
        sys.settrace(None)


def pytest_file(target: Json, samples: list[Json]) -> Json:
    writer = Writer(target)
    name = writer.program.name
    bodies: list[list[str]] = []
    for sample in samples:
        with contextlib.suppress(Exception, Stop), limited():
            body = writer.body(sample["input"], sample["endings"])
            if body and body not in bodies:
                bodies.append(body)
    if not bodies:
        raise Unloadable("No input gave a result that a test could repeat.")
    tests = [
        f"def test_{name.strip('_')}_{number}({'capsys' * body[-1].startswith('assert capsys')}):\n"
        + "\n".join(map(laid_out, body))
        for number, body in enumerate(bodies, 1)
    ]
    imports, _, helpers = writer.support.partition("\n\nSOURCE =")
    parts = [f"{HEAD.format(name=name)}{imports}\n\nimport pytest", *tests, f"# Helpers\n\nSOURCE ={helpers}"]
    return {"text": "\n\n\n".join(parts), "count": len(tests)}
