"""Adds calls of the hooks to a syntax tree. Every node keeps its line."""

import ast

from .library import is_pure

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def hook(name: str, *arguments: ast.expr | int | str | None) -> ast.Call:
    given = [each if isinstance(each, ast.expr) else ast.Constant(each) for each in arguments]
    return ast.Call(ast.Name(f"__{name}__", ast.Load()), given, [])


def is_inert(statement: ast.stmt) -> bool:
    if isinstance(statement, ast.Expr):
        return isinstance(statement.value, ast.Constant) and isinstance(statement.value.value, str)
    return isinstance(statement, (ast.Global, ast.Nonlocal))


def local_name(alias: ast.alias) -> str:
    return alias.asname or alias.name.partition(".")[0]


class Instrumenter(ast.NodeTransformer):
    def __init__(self) -> None:
        self.branches = 0
        self.classes = 0

    def block(self, statements: list[ast.stmt]) -> list[ast.stmt]:
        result: list[ast.stmt] = []
        for statement in statements:
            made = [] if is_inert(statement) else [ast.Expr(hook("step", statement.lineno))]
            visited = self.visit(statement)
            made += visited if isinstance(visited, list) else [visited]
            result += [ast.copy_location(each, statement) for each in made]
        return result

    def generic_visit(self, node: ast.AST) -> ast.AST:
        for field, value in ast.iter_fields(node):
            if field in ("annotation", "returns", "pattern"):
                continue
            if isinstance(value, ast.AST):
                setattr(node, field, self.visit(value))
            elif isinstance(value, list) and value and isinstance(value[0], ast.stmt):
                setattr(node, field, self.block(value))
            elif isinstance(value, list):
                value[:] = [self.visit(item) if isinstance(item, ast.AST) else item for item in value]
        if isinstance(node, (ast.If, ast.While, ast.IfExp, ast.Assert)):
            node.test = self.test(node.test)
        if isinstance(node, (*FUNCTIONS, ast.ClassDef)):
            node.decorator_list = [hook("decorator", each) for each in node.decorator_list]
        if isinstance(node, ast.AsyncFor) or getattr(node, "is_async", False):
            node.iter = hook("async_items", node.iter)
        return node

    def test(self, test: ast.expr) -> ast.expr:
        self.branches += 2
        return ast.copy_location(hook("test", self.branches, test), test)

    def visit_BoolOp(self, node: ast.BoolOp) -> ast.AST:
        self.generic_visit(node)
        node.values[:-1] = map(self.test, node.values[:-1])
        return node

    def visit_comprehension(self, node: ast.comprehension) -> ast.AST:
        self.generic_visit(node)
        node.ifs = [hook("turn"), *map(self.test, node.ifs)]
        return node

    def visit_Lambda(self, node: ast.Lambda) -> ast.AST:
        self.generic_visit(node)
        node.body = ast.BoolOp(ast.And(), [hook("turn"), node.body])
        return node

    def visit_Return(self, node: ast.Return) -> ast.AST:
        self.generic_visit(node)
        if node.value:
            node.value = hook("returned", node.lineno, node.value)
        return node

    def visit_Raise(self, node: ast.Raise) -> ast.AST:
        self.generic_visit(node)
        if isinstance(node.exc, ast.Call):
            callee = node.exc.func
            if getattr(callee, "id", getattr(callee, "attr", ""))[:1].isupper():
                node.exc.func = hook("error_class", callee)
        if node.exc:
            node.exc = hook("raised", node.exc)
        return node

    def visit_ExceptHandler(self, node: ast.ExceptHandler) -> ast.AST:
        self.generic_visit(node)
        if node.type:
            node.type = hook("error_class", node.type)
        node.body.insert(0, ast.Expr(hook("caught")))
        return node

    def visit_Await(self, node: ast.Await) -> ast.AST:
        node.value = hook("awaited", self.visit(node.value))
        return node

    def visit_ClassDef(self, node: ast.ClassDef) -> ast.AST:
        self.classes += 1
        self.generic_visit(node)
        self.classes -= 1
        for keyword in node.keywords:
            if keyword.arg == "metaclass":
                keyword.value = hook("metaclass_of", keyword.value)
        return node

    def visit_Call(self, node: ast.Call) -> ast.AST:
        self.generic_visit(node)
        if not (isinstance(node.func, ast.Name) and node.func.id == "super"):
            return node
        return ast.copy_location(hook("above", node) if self.classes else hook("above"), node)

    def visit_Import(self, node: ast.Import) -> list[ast.stmt]:
        return [self.binding(local_name(alias), alias.name, None) for alias in node.names]

    def visit_ImportFrom(self, node: ast.ImportFrom) -> list[ast.stmt]:
        module = "." * node.level + (node.module or "")
        if node.names[0].name == "*":
            return [node] if is_pure(module) else []
        return [self.binding(local_name(alias), module, alias.name) for alias in node.names]

    def binding(self, name: str, module: str, member: str | None) -> ast.stmt:
        return ast.Assign([ast.Name(name, ast.Store())], hook("imported", module, member, name))
