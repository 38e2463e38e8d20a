"""Reads a file, finds the target in it, and compiles the top-level statements that it needs."""

import __future__

import ast
import copy
from collections.abc import Iterator
from dataclasses import dataclass
from types import CodeType

from .instrument import FUNCTIONS, Instrumenter, is_inert, local_name
from .recorder import FILE, Json

DEFINITIONS = (*FUNCTIONS, ast.ClassDef)
CALLABLES = (*FUNCTIONS, ast.Lambda)
IMPORTS = (ast.Import, ast.ImportFrom)
FLAGS = __future__.annotations.compiler_flag | ast.PyCF_ALLOW_TOP_LEVEL_AWAIT
LAMBDA = "__target__"


class Unloadable(Exception):
    """Its message is the reason, for the user."""


@dataclass
class Statement:
    code: CodeType
    binds: set[str]
    is_import: bool


def parse(text: str) -> list[ast.stmt]:
    try:
        return ast.parse(text, FILE).body
    except IndentationError as error:
        # A method is often pasted with its indentation.
        try:
            tree = ast.increment_lineno(ast.parse(f"if 1:\n{text}", FILE), -1)
        except SyntaxError:
            raise error from None
        return tree.body[0].body + tree.body[1:]


def in_scope(node: ast.AST) -> Iterator[ast.AST]:
    """The node and what is evaluated with it: not the bodies of functions and classes."""
    pending = [node]
    while pending:
        node = pending.pop()
        yield node
        children = list(ast.iter_child_nodes(node))
        if isinstance(node, (*DEFINITIONS, ast.Lambda)):
            body = node.body if isinstance(node.body, list) else [node.body]
            children = [child for child in children if child not in body]
        pending += reversed(children)


def bound_by(statement: ast.AST) -> set[str]:
    names: set[str] = set()
    for node in in_scope(statement):
        if isinstance(node, DEFINITIONS):
            names.add(node.name)
        elif isinstance(node, IMPORTS):
            names.update(map(local_name, node.names))
        elif isinstance(node, ast.Name) and isinstance(node.ctx, ast.Store):
            names.add(node.id)
    return names


def names_in(nodes: Iterator[ast.AST]) -> set[str]:
    return {node.id for node in nodes if isinstance(node, ast.Name)}


def filled_by(statement: ast.stmt) -> set[str]:
    """Names whose objects it may change: `TABLE[key] = …`, `TABLE.update(…)`, `register(…)`, `@register`."""
    roots: list[ast.expr] = []
    for node in in_scope(statement):
        if isinstance(node, (ast.Attribute, ast.Subscript)) and not isinstance(node.ctx, ast.Load):
            roots.append(node)
        elif isinstance(node, ast.Expr):
            roots.append(node.value)
        elif isinstance(node, DEFINITIONS):
            roots += node.decorator_list
    names: set[str] = set()
    for root in roots:
        while isinstance(root, (ast.Attribute, ast.Subscript, ast.Call)):
            root = root.func if isinstance(root, ast.Call) else root.value
        if isinstance(root, ast.Name):
            names.add(root.id)
    return names


def is_entry_guard(statement: ast.stmt) -> bool:
    return isinstance(statement, ast.If) and "__name__" in names_in(ast.walk(statement.test))


def is_loose_method(statement: ast.AST) -> bool:
    if not isinstance(statement, FUNCTIONS):
        return False
    first = [parameter.arg for parameter in statement.args.posonlyargs + statement.args.args][:1]
    is_static = any(getattr(each, "id", "") == "staticmethod" for each in statement.decorator_list)
    return is_static or first in (["self"], ["cls"])


def path_to(body: list[ast.stmt], target: Json) -> list[ast.AST]:
    """The definitions around the target, outermost first, and then the target."""
    first, last = target["lines"]
    found: list[list[ast.AST]] = []
    pending: list[tuple[ast.AST, list[ast.AST]]] = [(statement, []) for statement in body]
    while pending:
        node, path = pending.pop()
        if isinstance(node, ast.stmt) and node.end_lineno < first:
            continue
        if isinstance(node, (*DEFINITIONS, ast.Lambda)):
            path = [*path, node]
        if isinstance(node, CALLABLES) and first <= node.lineno <= last:
            found.append(path)
        pending += [(child, path) for child in ast.iter_child_nodes(node)]
    name = target["name"].rpartition(".")[2]
    named = [path for path in found if getattr(path[-1], "name", None) == name]
    if not found:
        raise Unloadable(f"Python finds no function at line {first}.")
    return min(named or found, key=lambda path: (len(path), path[-1].lineno, path[-1].col_offset))


class ToGlobal(ast.NodeTransformer):
    def __init__(self, names: set[str]) -> None:
        self.names = names

    def visit_Nonlocal(self, node: ast.Nonlocal) -> ast.AST:
        return ast.copy_location(ast.Global(node.names), node) if self.names & set(node.names) else node


def statement_lines(body: list[ast.stmt], is_script: bool) -> list[int]:
    nodes = (node for statement in body for node in ast.walk(statement))
    if not is_script:
        functions = [node for node in nodes if isinstance(node, FUNCTIONS)]
        nodes = (node for function in functions for each in function.body for node in ast.walk(each))
    return sorted({node.lineno for node in nodes if isinstance(node, ast.stmt) and not is_inert(node)})


class Program:
    def __init__(self, target: Json) -> None:
        body = parse(target["text"])
        self.is_script: bool = target["isScript"]
        self.lines = statement_lines(body, self.is_script)
        # The variables of the functions around a nested target, which hide the file's.
        self.enclosed: set[str] = set()
        self.owners: list[str] = []
        self.function: ast.AST | None = None
        self.name = ""
        # Such as the `setter` of `@price.setter`.
        self.roles: list[str] = []
        if not self.is_script:
            body = self.needed(self.around(body, path_to(body, target)))
        self.loose_methods = [each.name for each in body if is_loose_method(each)]
        self.names = names_in(node for statement in body for node in ast.walk(statement))
        self.read_on_load = names_in(
            node for each in body if not isinstance(each, ast.ClassDef) for node in in_scope(each)
        )
        instrumenter = Instrumenter()
        self.statements = [self.compiled(statement, instrumenter) for statement in body]

    def around(self, body: list[ast.stmt], path: list[ast.AST]) -> list[ast.stmt]:
        """The top level, with a nested target and its neighbours lifted to it."""
        self.function = function = path[-1]
        self.name = getattr(function, "name", LAMBDA)
        self.roles = [getattr(each, "attr", "") for each in getattr(function, "decorator_list", [])]
        lifted: list[ast.stmt] = []
        for outer in path[:-1]:
            if isinstance(outer, ast.ClassDef):
                self.owners.append(outer.name)
                continue
            self.owners = []
            self.enclosed |= {node.arg for node in ast.walk(outer.args) if isinstance(node, ast.arg)}
            for statement in outer.body if isinstance(outer, FUNCTIONS) else []:
                inner = [node for node in in_scope(statement) if isinstance(node, (*DEFINITIONS, *IMPORTS))]
                self.enclosed |= bound_by(statement).difference(*map(bound_by, inner))
                lifted += inner
        if isinstance(function, ast.Lambda):
            self.owners = []
            lifted.append(ast.copy_location(ast.Assign([ast.Name(LAMBDA, ast.Store())], function), function))
        kept = [each for each in body if not is_entry_guard(each)]
        outermost = path[-1 - len(self.owners)]
        if isinstance(outermost, DEFINITIONS) and outermost not in body:
            # Last, so that it wins over another of its name in the other arm of an `if`.
            lifted = [*(each for each in lifted if each is not outermost), outermost]
        return kept + [ToGlobal(self.enclosed).visit(copy.deepcopy(each)) for each in lifted]

    def needed(self, body: list[ast.stmt]) -> list[ast.stmt]:
        """Leaves out the statements that cannot matter to the target."""
        imported = set().union(*(bound_by(each) for each in body if isinstance(each, IMPORTS)))
        defined = set().union(*map(bound_by, body)) - imported
        uses = {each: names_in(ast.walk(each)) for each in body}
        functions = {each.name: uses[each] for each in body if isinstance(each, FUNCTIONS)}
        gives: dict[ast.stmt, set[str]] = {}
        for each in body:
            filled = filled_by(each)
            through_calls = set().union(*(functions.get(name, ()) for name in filled)) - functions.keys()
            gives[each] = bound_by(each) | ((filled | through_calls) & defined)
        wanted = {"*", self.owners[0] if self.owners else self.name}
        if is_loose_method(self.function) and not self.owners:
            wanted |= {each.name for each in body if is_loose_method(each)}
        chosen: set[ast.stmt] = set()
        while more := [each for each in body if each not in chosen and gives[each] & wanted]:
            chosen.update(more)
            wanted.update(*(uses[each] for each in more))
        return [each for each in body if each in chosen]

    def compiled(self, statement: ast.stmt, instrumenter: Instrumenter) -> Statement:
        binds = bound_by(statement)
        is_import = isinstance(statement, IMPORTS)
        module = ast.fix_missing_locations(ast.Module(instrumenter.block([statement]), []))
        return Statement(compile(module, FILE, "exec", FLAGS, dont_inherit=True), binds, is_import)
