"""Prints, for each file named on standard input, its functions as Python's own parser sees them."""
import ast
import json
import sys
import tokenize
import warnings

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)
LAYOUT = {tokenize.COMMENT, tokenize.NL, tokenize.NEWLINE, tokenize.INDENT, tokenize.DEDENT, tokenize.ENDMARKER}


def lines_of(node):
    first = min([node.lineno, *(decorator.lineno for decorator in getattr(node, "decorator_list", []))])
    return set(range(first, node.end_lineno + 1))


def describe(function, code_lines):
    lines = set(range(function.lineno, function.end_lineno + 1))
    left_out = [inner for inner in ast.walk(function) if inner is not function and isinstance(inner, FUNCTIONS)]
    if ast.get_docstring(function) is not None:
        left_out.append(function.body[0])
    for inner in left_out:
        lines -= lines_of(inner) - {function.lineno}
    arguments = function.args
    listed = [*arguments.posonlyargs, *arguments.args, *arguments.kwonlyargs, arguments.vararg, arguments.kwarg]
    params = sum(1 for argument in listed if argument)
    return {"line": function.lineno, "endLine": function.end_lineno, "params": params, "loc": len(lines & code_lines)}


warnings.simplefilter("ignore")
for path in sys.stdin.read().splitlines():
    try:
        with tokenize.open(path) as file:
            tree = ast.parse(file.read())
            file.seek(0)
            tokens = [token for token in tokenize.generate_tokens(file.readline) if token.type not in LAYOUT]
    except (SyntaxError, ValueError, tokenize.TokenError):
        continue
    code = {line for token in tokens for line in range(token.start[0], token.end[0] + 1)}
    functions = [describe(node, code) for node in ast.walk(tree) if isinstance(node, FUNCTIONS)]
    print(json.dumps({"path": path, "functions": functions}))
