import type { FlowSyntax } from '../../src/engine/language/flow';
import type { Subject } from '../../src/engine/language/subject';
import type { FunctionNode, Member, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { someNode } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { maskedTextOf } from '../../src/engine/semantics/code-view';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { returnsValue } from '../shared/errors';
import { C_LIKE_FLOW, oppositeComparison } from '../shared/flow';
import { declaredType, type IntegerRules, type Whole } from '../shared/integers';
import { fieldNamed, typeNamed } from '../shared/typing';
import { bodiesOf, macroIn } from './macros';
import { objectToBranch, objectToJoin, objectToLift } from './objections';

const UNSIGNED =
  /^(?:const )?(?:unsigned(?: (?:char|short|int|long))*|(?:std::)?(?:size_t|uint(?:\d+|ptr|max)_t))$/;
const SIGNED =
  /^(?:const )?(?:(?:signed|char|short|int|long)\b ?)+$|^(?:const )?(?:std::)?(?:int(?:\d+|ptr|max)|ssize|ptrdiff|off)_t$|\*$/;

function wholeOfType(type: string): Whole | undefined {
  if (UNSIGNED.test(type)) return 'count';
  return SIGNED.test(type) ? 'integer' : undefined;
}

/** The type of a field, where the file declares the struct of the variable before it. */
function fieldType({ object, name }: Member, subject: Subject): string {
  const { file } = subject;
  const owner = /(\w+)[\s*&]*$/.exec(declaredType(subject, object))?.[1] ?? '';
  const type = fieldNamed(file, typeNamed(file, owner), name)?.type;
  return type ? textOf(file, type) : '';
}

function known(node: Node, subject: Subject): Whole | undefined {
  const { outline, file } = subject;
  const macro = macroIn(node, subject);
  const bodies = macro ? bodiesOf(macro, subject) : [];
  if (bodies.length)
    return bodies.every((body) => /^\(?-?(?:0x[\da-f]+|\d+)[ul]*\)?$/i.test(body)) ? 'integer' : undefined;
  if (node.kind === 'literal')
    return node.form === 'character' || /^\d+[ul]+$/i.test(textOf(outline, node)) ? 'integer' : undefined;
  if (node.kind === 'member') return wholeOfType(fieldType(node, subject));
  if (node.syntax === 'sizeof_expression') return 'count';
  if (node.kind !== 'call' || node.receiver) return undefined;
  if (/^(?:strn?len|wcslen|fread|fwrite)$/.test(node.name)) return 'count';
  if (/^(?:strn?(?:case)?cmp|memcmp|atoi)$/.test(node.name)) return 'integer';
  const type = outline.language.scoping.overloads ? undefined : functionNamed(file, node.name)?.returnType;
  return type && wholeOfType(textOf(file, type));
}

export const C_INTEGERS: IntegerRules = { signed: SIGNED, unsigned: UNSIGNED, isStatic: true, known };

/** The branches of an `#if` may give one variable different types. */
export function hasOneType(test: Node, { outline }: Subject): boolean {
  const isRedeclared = (node: Node): boolean =>
    node.kind === 'name' &&
    (scopesOf(outline)
      .variableOf(node)
      ?.references.filter(({ access }) => access === 'declare').length ?? 0) > 1;
  return !someNode(test, isRedeclared);
}

function canReturn(fn: FunctionNode, { outline }: Subject): boolean {
  const heading = maskedTextOf(outline).slice(fn.start, fn.body.start);
  const written = fn.returnType && textOf(outline, fn.returnType);
  // With no type written it is a constructor, a lambda, a test, or old C that gives an `int`.
  const isVoid = written
    ? written === 'void' && !/\(\s*\*\s*$/.test(heading.slice(0, fn.nameStart - fn.start))
    : isUntypedVoid(fn);
  return isVoid && fn.body.braced && !returnsValue(fn) && !/noreturn/i.test(heading);
}

function isUntypedVoid({ form, name }: FunctionNode): boolean {
  return (
    form === 'closure' || form === 'constructor' || /^(?:~|(?:TYPED_)?TEST(?:_[FP]|_CASE)?\()/.test(name)
  );
}

const comparison = oppositeComparison({ integers: C_INTEGERS });

export const cFlow: FlowSyntax = {
  ...C_LIKE_FLOW,
  leave(ended, _at, subject) {
    if (ended.kind === 'loop') return 'continue';
    return canReturn(ended, subject) ? 'return' : undefined;
  },
  opposite: (test, subject) => (hasOneType(test, subject) ? comparison(test, subject) : undefined),
  objectToBranch,
  objectToJoin: (tests, _shared, subject) => objectToJoin(tests, subject),
  objectToLift,
  // The compiler rejects two labels of one value.
  cases: { constantOf: (label) => label },
};
