import type { ErrorSyntax, JoinedHead } from '../../src/engine/language/errors';
import type { Handler, Name } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { findAll, walk } from '../../src/engine/outline/walk';
import { code, type Prose } from '../../src/engine/text/prose';
import { caughtTypes, conditionalChain, exceptions } from '../shared/errors';
import { superclassesOf } from './exception-types';

const THROWABLE_METHOD = /^(?:getMessage|getLocalizedMessage|printStackTrace|toString)$/;
const TAKES_ANY_CAUSE =
  /^(?:RuntimeException|Illegal(?:State|Argument)Exception|(?:Internal|Assertion)?Error)$/;

/** A joined handler's variable is final and has a wider type, which can pick another overload or none. */
function suitsAnyThrowable(use: Name): boolean {
  const { parent } = use;
  if (use.access !== 'read' || !parent) return false;
  if (parent.kind === 'exit') return parent.form === 'throw';
  if (parent.kind === 'binary') return parent.operator === '+';
  if (parent.kind !== 'call') return false;
  return parent.receiver === use
    ? THROWABLE_METHOD.test(parent.name)
    : parent.form === 'new' && TAKES_ANY_CAUSE.test(parent.name);
}

function doubtAbout(handlers: Handler[], types: string[], outline: Outline): Prose | undefined {
  const unknown = types.find((type) => ![type, ...superclassesOf(type, outline)].includes('Throwable'));
  if (unknown && types.length > 1)
    return `A multi-catch cannot name a class beside its subclass, and what ${code(unknown)} extends is not in view. If the compiler objects, keep only the superclass.`;
  const uses = handlers.flatMap(({ body, variable }) =>
    findAll(body, 'name', walk).filter(({ text }) => text === variable?.text),
  );
  const use = uses.find((name) => !suitsAnyThrowable(name));
  return (
    use && `${code(use.text)} now has the errors’ common type: check that each use of it still compiles.`
  );
}

function joinHeads(
  handlers: Handler[],
  variable: string | undefined,
  outline: Outline,
): JoinedHead | undefined {
  const [first] = handlers;
  const start = first?.types[0]?.start;
  if (!first?.variable || start === undefined) return undefined;
  const all = caughtTypes(handlers, outline);
  const covers = (base: string, type: string): boolean =>
    base !== type && (base === 'Throwable' || superclassesOf(type, outline).includes(base));
  const types = all.filter((type) => !all.some((base) => covers(base, type)));
  return {
    edit: { start, end: first.variable.end, text: `${types.join(' | ')} ${variable ?? first.variable.text}` },
    doubt: doubtAbout(handlers, types, outline),
  };
}

function emptiest(type: string): string {
  if (type === 'boolean') return 'false';
  if (/^(?:byte|short|int|long|float|double|char)$/.test(type)) return '0';
  return type.startsWith('Optional<') ? 'Optional.empty()' : 'null';
}

export const errors: ErrorSyntax = exceptions({
  quits: /^(?:System\.exit|Runtime\.getRuntime\(\)\.(?:exit|halt))$/,
  optional: {
    orFail: /^orElseThrow$/,
    how: 'throw',
    orLeave: (value, leave, binding) =>
      binding
        ? [`${binding.head} = ${value}.orElse(null);`, `if (${binding.name} == null) ${leave}`]
        : [`if (${value}.isEmpty()) ${leave}`],
  },
  succeed(fn, outline, value) {
    const type = fn.returnType ? textOf(outline, fn.returnType) : 'void';
    return type === 'void' ? 'return' : `return ${value ?? emptiest(type)}`;
  },
  crash: (error) => [`System.err.println(${error})`, 'System.exit(1)'],
  joinHeads,
  isA: (variable, type) => `${variable} instanceof ${type}`,
  choose: conditionalChain,
});
