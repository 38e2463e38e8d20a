import ts from 'typescript';

export interface Figures {
  line: number;
  endLine: number;
  params: number;
  /** Left out for a function that holds named ones, whose lines the compiler has no opinion on. */
  loc?: number;
}

type WithBody = ts.FunctionLikeDeclaration & { body: ts.Node };

/** The name that a function declares or is bound to. */
function nameOf(fn: ts.FunctionLikeDeclaration): ts.Node | undefined {
  if (ts.isConstructorDeclaration(fn))
    return fn.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ConstructorKeyword);
  if (fn.name) return fn.name;
  let { parent } = fn;
  while (ts.isParenthesizedExpression(parent) || ts.isAsExpression(parent)) parent = parent.parent;
  if (ts.isVariableDeclaration(parent) || ts.isPropertyAssignment(parent) || ts.isPropertyDeclaration(parent))
    return parent.name;
  if (!ts.isBinaryExpression(parent) || parent.operatorToken.kind !== ts.SyntaxKind.EqualsToken)
    return undefined;
  return ts.isPropertyAccessExpression(parent.left) ? parent.left.name : parent.left;
}

function namedFunctionsIn(node: ts.Node): WithBody[] {
  const found: WithBody[] = [];
  node.forEachChild((inner) => {
    if (ts.isFunctionLike(inner) && 'body' in inner && inner.body && nameOf(inner))
      found.push(inner as WithBody);
    found.push(...namedFunctionsIn(inner));
  });
  return found;
}

/** A file's named functions as the TypeScript compiler sees them. */
export function functionsByCompiler(path: string, text: string): Figures[] {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
  const lineAt = (offset: number): number => file.getLineAndCharacterOfPosition(offset).line + 1;
  const codeLines = (node: ts.Node): number[] => {
    if (ts.isJSDoc(node) || !node.getWidth()) return [];
    if (node.getChildCount()) return node.getChildren().flatMap(codeLines);
    const first = lineAt(node.getStart());
    return Array.from({ length: lineAt(node.end) - first + 1 }, (_, index) => first + index);
  };
  return namedFunctionsIn(file).map((fn) => ({
    line: lineAt((nameOf(fn) ?? fn).getStart()),
    endLine: lineAt(fn.end),
    params: fn.parameters.length,
    loc: namedFunctionsIn(fn).length ? undefined : new Set(codeLines(fn.body)).size,
  }));
}
