// The declarations around a function, printed so that each starts by itself and one failure loses no other.
import type { AnyNode, VariableDeclarator } from 'acorn';
import type { Found } from './find-target';
import type { Instrumenter } from './instrument';
import { boundBy, childrenOf, HOOKS, isFunction, lastWord, namesIn } from './syntax';

interface Piece {
  /** What it declares, or else what it sets up: `TABLE` for `TABLE.a = 1`. */
  names: string[];
  mentions: Set<string>;
  isVariable?: boolean;
  code(): string;
}

export interface Surroundings {
  /** Opens a scope for each that the function is in. */
  open: string;
  close: string;
  /** The names declared in them, and those of the variables that the function may change. */
  names: string[];
  variables: string[];
}

/** Only what the function can reach is kept, with the classes and constants that an input may name. */
export function surroundingsOf(
  { node, ancestors }: Found,
  printer: Instrumenter,
  name: string,
): Surroundings {
  const levels = ancestors
    .flatMap((block, index) => {
      if (block.type !== 'Program' && block.type !== 'BlockStatement') return [];
      const runsOnce = block.type === 'Program' || isCalledAtOnce(ancestors.slice(index + 1));
      return [block.body.flatMap((statement) => piecesOf(statement, printer, runsOnce, name))];
    })
    .reverse();
  const pieces = levels.flat();
  const holder = ancestors.find(({ type }) => /^Class[DE]|^ObjectExpression$/.test(type)) ?? node;
  const used = reachable(pieces, [name, ...namesIn(holder)]);
  const capitals = pieces.flatMap(({ names }) => names).filter((word) => /^[A-Z]/.test(word));
  const around = ancestors.flatMap((above) => (above.type === 'VariableDeclarator' ? boundBy(above.id) : []));
  const kept = reachable(pieces, [name, ...namesIn(holder), ...capitals, ...around]);
  const codeOf = (level: Piece[]): string =>
    level.flatMap((piece) => (kept.has(piece) ? [piece.code()] : [])).join('\n');
  return {
    open: levels.map((level) => `return (() => {\n${codeOf(level)}\n`).join(''),
    close: '})();'.repeat(levels.length),
    names: [...new Set([...kept].flatMap(({ names }) => names))],
    variables: [...new Set([...used].flatMap(({ names, isVariable }) => (isVariable ? names : [])))],
  };
}

/** Such a function at the top of a file is a module's wrapper, and its body is a top level. */
function isCalledAtOnce([wrapper, ...above]: AnyNode[]): boolean {
  const call = above.find(({ type }) => type !== 'MemberExpression');
  if (!isFunction(wrapper) || call?.type !== 'CallExpression' || above.some(isFunction)) return false;
  return isFunction(call.callee.type === 'MemberExpression' ? call.callee.object : call.callee);
}

function reachable(pieces: Piece[], roots: string[]): Set<Piece> {
  const byName = new Map<string, Piece[]>();
  for (const piece of pieces)
    for (const name of piece.names) byName.set(name, [...(byName.get(name) ?? []), piece]);
  const found = new Set<Piece>();
  const names = new Set(roots);
  for (const name of names)
    for (const piece of byName.get(name) ?? []) {
      found.add(piece);
      for (const mention of piece.mentions) names.add(mention);
    }
  return found;
}

function piecesOf(node: AnyNode, printer: Instrumenter, runsOnce: boolean, target: string): Piece[] {
  const piece = (names: string[], code: () => string): Piece[] => [{ names, mentions: namesIn(node), code }];
  switch (node.type) {
    case 'ImportDeclaration':
      return node.specifiers.map(({ local }) => imported(local.name));
    case 'ExportNamedDeclaration':
    case 'ExportDefaultDeclaration':
      return node.declaration?.type.endsWith('Declaration')
        ? piecesOf(node.declaration, printer, runsOnce, target)
        : [];
    case 'FunctionDeclaration':
      return node.id ? piece([node.id.name], () => printer.print(node)) : [];
    case 'ClassDeclaration': {
      const name = node.id?.name;
      return name ? piece([name], () => `let ${name} = ${started(node, name, printer.print(node))};`) : [];
    }
    case 'VariableDeclaration':
      return node.declarations
        .filter(({ init }) => runsOnce || isFunction(init) || (node.kind === 'const' && isConstant(init)))
        .flatMap((one) => variable(node.kind.endsWith('using') ? 'const' : node.kind, one, printer));
    default: {
      const names = runsOnce && !waits(node) ? setUpBy(node, target) : [];
      return piece(names, () => `${HOOKS}.attempt(${node.start}, () => {${printer.print(node)}});`);
    }
  }
}

function imported(name: string): Piece {
  return { names: [name], mentions: new Set(), code: () => `var ${name} = ${HOOKS}.outside("${name}");` };
}

function started(node: AnyNode, name: string, code: string): string {
  return `${HOOKS}.start(${node.start}, "${name}", () => (${code}))`;
}

function variable(kind: string, node: VariableDeclarator, printer: Instrumenter): Piece[] {
  const { id, init } = node;
  const names = boundBy(id);
  if (init && (isRequired(init) || waits(init))) return names.map(imported);
  const valueOf = (name: string): string => {
    if (id.type !== 'Identifier') return `(() => {const ${printer.print(node)}; return ${name}})()`;
    return init ? printer.print(init) : 'undefined';
  };
  const code = (): string =>
    isFunction(init)
      ? `${kind} ${printer.print(node)};`
      : names.map((name) => `${kind} ${name} = ${started(node, name, valueOf(name))};`).join('');
  return [{ names, mentions: namesIn(node), isVariable: !isFunction(init), code }];
}

export function isRequired(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return isRequired(node.object);
  return (
    node.type === 'CallExpression' && node.callee.type === 'Identifier' && node.callee.name === 'require'
  );
}

function waits(node: AnyNode): boolean {
  if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await)) return true;
  return !isFunction(node) && childrenOf(node).some(waits);
}

/** Whether its value owes nothing to the call of the function around it. */
function isConstant(node: AnyNode | null | undefined): boolean {
  return (
    Boolean(node) &&
    [...namesIn(node as AnyNode)].every((name) => /^[A-Z]/.test(name)) &&
    !usesThis(node as AnyNode)
  );
}

export function usesThis(node: AnyNode): boolean {
  return node.type === 'ThisExpression' || childrenOf(node).some(usesThis);
}

/** What a statement may fill in. One that uses the function itself is a demonstration, and is left out. */
function setUpBy(node: AnyNode, target: string): string[] {
  const expression = node.type === 'ExpressionStatement' ? node.expression : undefined;
  if (expression?.type === 'AssignmentExpression') {
    const names = [...namesIn(expression.left)];
    return isFunction(expression.right) || !calls(expression.right, target) ? names : [];
  }
  const isScript = calls(node, target) || calls(node, 'main') || namesIn(node).has('console');
  return isScript || node.type === 'ReturnStatement' ? [] : [...namesIn(node)];
}

function calls(node: AnyNode, name: string): boolean {
  if (node.type === 'CallExpression' && lastWord(node.callee) === name) return true;
  return childrenOf(node).some((child) => calls(child, name));
}
