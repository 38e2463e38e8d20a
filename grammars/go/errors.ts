import type { Check, ErrorSyntax } from '../../src/engine/language/errors';
import type { Arm, Case, Exit, FunctionNode, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { enclosing, findAll, walkFlow } from '../../src/engine/outline/walk';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { isLocal } from '../../src/engine/semantics/scopes';
import { sourceOf } from '../shared/errors';

const ERROR_NAME = String.raw`(?<variable>(?:\w*[eE]rr|e)\d*)`;
const TESTS = [
  String.raw`errors\.(?:Is|As)\(${ERROR_NAME}, &?(?<type>[\w.]+)\)`,
  String.raw`(?<type>\w+\.Is\w+)\(${ERROR_NAME}\)`,
  String.raw`${ERROR_NAME} == (?<type>(?:\w+\.)?(?:[eE]rr[A-Z]\w*|E[A-Z]+))`,
  String.raw`${ERROR_NAME} != nil`,
].map((test) => new RegExp(String.raw`^${test}(?: &&| \|\||$)`));

function resultTypes({ returnType }: FunctionNode, outline: Outline): string[] {
  if (!returnType) return [];
  if (returnType.syntax !== 'parameter_list') return [textOf(outline, returnType)];
  return returnType.children.flatMap(({ children }) => {
    const type = children.at(-1);
    return Array.from({ length: Math.max(1, children.length - 1) }, () =>
      type ? textOf(outline, type) : '',
    );
  });
}

function failureIn(node: Node, outline: Outline): Node | undefined {
  if (node.kind !== 'exit' || node.form !== 'return') return undefined;
  const fn = enclosing(node, 'function');
  if (!fn || resultTypes(fn, outline).at(-1) !== 'error') return undefined;
  // A bare `return` under a test of the error hands on the named result.
  const arm = node.parent?.parent;
  if (!node.values.length) return arm?.kind === 'arm' && testedBy(arm, outline) ? node : undefined;
  const last = node.values.at(-1);
  return last?.kind === 'literal' ? undefined : last;
}

function testedBy(node: Arm | Case, outline: Outline): Check | undefined {
  const condition = node.kind === 'arm' ? node.condition : node.labels[0];
  const text = condition ? textOf(outline, condition) : '';
  const { variable, type } = TESTS.map((test) => test.exec(text)?.groups).find(Boolean) ?? {};
  if (!condition || !variable) return undefined;
  const source = sourceOf(variable, condition, outline);
  if (variable === 'e' && !type && !/\berr/i.test(textOf(outline, node.body))) return undefined;
  return { source, variable, types: type ? [type] : [], does: node.body };
}

/** `return f()` and `return n, err` make no error of their own: they hand on whatever came. */
function handedOn(node: Exit, outline: Outline): Check | undefined {
  const error = failureIn(node, outline);
  if (error?.kind === 'call') {
    const isMade = /^errors\.|(?:[eE]rr|Error)\w*\(|^\w*[eE]rror\w*\(/.test(
      textOf(outline, error).replace(/\(.*/s, '('),
    );
    return isMade && error.arguments.length ? undefined : { source: error, does: 'pass' };
  }
  if (error?.kind === 'member' && /^err(?:or)?$/i.test(error.name)) return { does: 'pass' };
  return error?.kind === 'name' && isLocal(error, outline)
    ? { source: sourceOf(error.text, error, outline), does: 'pass' }
    : undefined;
}

function checkAt(node: Node, outline: Outline): Check | undefined {
  if (node.kind === 'arm' || node.kind === 'case') return testedBy(node, outline);
  if (node.kind === 'exit') return handedOn(node, outline);
  if (node.kind !== 'binding' && node.kind !== 'assignment') return undefined;
  const [source] = node.values;
  const isDropped = source && /\b_:?=$/.test(bareCodeOf(outline, { start: node.start, end: source.start }));
  return isDropped ? { source, does: 'ignore', onlyIfFallible: true } : undefined;
}

function zeroOf(type: string): string {
  if (type === 'bool') return 'false';
  if (type === 'string') return '""';
  if (/^(?:u?int|float|byte$|rune$)/.test(type)) return '0';
  return /^(?:\*|\[\]|map\[|chan\b|func\b|interface\b|any$|error$)/.test(type) ? 'nil' : `${type}{}`;
}

/** What the function gives beside an error is its own best word on its zero values. */
function emptyResults(fn: FunctionNode, outline: Outline): string[] {
  const types = resultTypes(fn, outline);
  const failing = findAll(fn.body, 'exit', walkFlow).find(
    (exit) => exit.values.length === types.length && failureIn(exit, outline),
  );
  return types.map((type, index) => {
    const value = index < types.length - 1 ? failing?.values[index] : undefined;
    return value?.kind === 'literal' || value?.kind === 'collection' ? textOf(outline, value) : zeroOf(type);
  });
}

export const errors: ErrorSyntax = {
  // The `Fatal` of a `testing.T` ends only its test.
  quits: /^(?:os\.Exit|Exitf|[fF]atalf|(?![tbf]\.|tb\.)[\w.]+\.Fatal(?:f|ln|w)?|k?log\.Panic\w*)$/,
  catchAll: /^error$/,
  failureIn,
  checkAt,
  succeed(fn, outline, value) {
    const results = emptyResults(fn, outline);
    if (value && results.length > 1) results[0] = value;
    return `return ${results.join(', ')}`.trimEnd();
  },
  crash: (error) => [`log.Fatal(${error})`],
  localHandler: {
    declare({ name, messages, variable, body, returnsFor }, outline) {
      const types = returnsFor ? resultTypes(returnsFor, outline) : [];
      const returns = types.length > 1 ? `(${types.join(', ')})` : types.join('');
      const parameters = [
        messages.length && `${messages.join(', ')} string`,
        variable && `${variable} error`,
      ];
      return [
        `${name} := func(${parameters.filter(Boolean).join(', ')}) ${returns ? `${returns} ` : ''}{`,
        body,
        '}',
      ];
    },
  },
};
