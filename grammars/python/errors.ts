import type { Check, ErrorSyntax, JoinedHead } from '../../src/engine/language/errors';
import type { Handler, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { enclosing, findAll, walk } from '../../src/engine/outline/walk';
import { indented, printed, stacked } from '../../src/engine/rewrite/code';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { code } from '../../src/engine/text/prose';
import { caughtTypes, choiceLines, exceptions } from '../shared/errors';

const BUILT_IN = new RegExp(
  '^(?:(?:Arithmetic|Assertion|Attribute|BlockingIO|BrokenPipe|Connection(?:Aborted|Refused|Reset)?|EOF|' +
    'FileExists|FileNotFound|Import|Index|Interrupted|IO|IsADirectory|Key|Lookup|Memory|ModuleNotFound|Name|' +
    'NotADirectory|NotImplemented|OS|Overflow|Permission|ProcessLookup|Recursion|Runtime|Syntax|Timeout|Type|' +
    'Unicode(?:Decode|Encode)?|Value|ZeroDivision)Error|(?:Base)?Exception|KeyboardInterrupt|Stop(?:Async)?Iteration|SystemExit)$',
);

/** A tuple is evaluated whole and may not hold a tuple, so each part must exist and be a class. */
function isSurelyClass(type: Node, outline: Outline): boolean {
  let root = type;
  while (root.kind === 'member') root = root.object;
  if (root.kind !== 'name') return false;
  const { text } = root;
  const variable = scopesOf(outline).variableOf(root);
  if (variable?.declaration.parent?.kind === 'type') return root === type && !variable.scope.parent;
  const isImported = findAll(outline.root, 'import', walk).some(
    (node) => node.parent === outline.root.body && node.imported.some(({ name }) => name === text),
  );
  if (isImported) return /(?:^|\.)[A-Z]\w*(?:Error|Exception)$/.test(textOf(outline, type));
  return !variable && root === type && BUILT_IN.test(text);
}

function joinHeads(
  handlers: Handler[],
  variable: string | undefined,
  outline: Outline,
): JoinedHead | undefined {
  const [first] = handlers;
  // `except ():` names no type either, and catches nothing.
  const isOdd = (handler: Handler): boolean =>
    (handler.types.length ? /^except\s*\*/ : /^except\s*[^\s:]/).test(textOf(outline, handler));
  if (!first || handlers.some(isOdd)) return undefined;
  const colon = outline.text.indexOf(':', first.children.at(-2)?.end ?? first.keyword.end);
  const head = { start: first.start, end: colon };
  if (handlers.some(({ types }) => !types.length))
    return variable ? undefined : { edit: { ...head, text: 'except' } };

  const caught = typeOrTuple(caughtTypes(handlers, outline));
  const unsure = handlers.flatMap((handler) => handler.types).find((type) => !isSurelyClass(type, outline));
  // `except … as e` unbinds `e` afterwards, so a handler that gains or loses the name changes what follows.
  const rebinds = handlers.some((handler) => handler.variable?.text !== variable);
  const isShared = rebinds && namesOutside(handlers, outline);
  const doubt = unsure
    ? `Check that ${code(textOf(outline, unsure))} is always defined, and is a class and not a tuple of them.`
    : isShared && 'Check that nothing after the handlers reads the name of the error.';
  return {
    edit: { ...head, text: `except ${caught}${variable ? ` as ${variable}` : ''}` },
    doubt: doubt || undefined,
  };
}

function namesOutside(handlers: Handler[], outline: Outline): boolean {
  const references = handlers.flatMap(
    ({ variable }) => (variable && scopesOf(outline).variableOf(variable)?.references) ?? [],
  );
  return references.some((name) => !enclosing(name, 'handler'));
}

const typeOrTuple = (types: string[]): string =>
  types.length > 1 ? `(${types.join(', ')})` : types.join('');

/** `with suppress(KeyError):` is a handler that does nothing. */
function checkAt(node: Node, outline: Outline): Check | undefined {
  if (node.kind !== 'region') return undefined;
  const heads = node.children.flatMap((child) => (child === node.body ? [] : findAll(child, 'call')));
  const types = heads.find(({ name }) => name === 'suppress')?.arguments.map((type) => textOf(outline, type));
  return types && { source: node.body, types, does: 'ignore' };
}

const choose: ErrorSyntax['choose'] = (choices, { variable, table }) => {
  if (choices.length <= 2 || choices.some(({ types }) => !types.length))
    return choiceLines(choices, ['(', ')'], ({ test, value }) => `${value} if ${test} else`);
  return {
    table: stacked([
      '{',
      indented(choices.map(({ types, value }) => `${typeOrTuple(types)}: ${value},`)),
      '}',
    ]),
    value: printed`next(text for kind, text in ${table}.items() if isinstance(${variable}, kind))`,
  };
};

export const errors: ErrorSyntax = exceptions({
  quits: /^(?:sys\.exit|os\.abort|exit|quit|SystemExit)$/,
  checkAt,
  nothing: 'None',
  crash: (error) => [`raise SystemExit(${error})`],
  joinHeads,
  isA: (variable, type) => `isinstance(${variable}, ${type})`,
  choose,
  localHandler: {
    declare: ({ name, messages, variable, body }) => [
      `def ${name}(${[...messages, variable ?? []].flat().join(', ')}):`,
      body,
    ],
  },
});
