// C reports an error in the value that it returns: a negative number, a code or a null pointer.
import type { Check, ErrorSyntax } from '../../src/engine/language/errors';
import type { Arm, Node } from '../../src/engine/outline/nodes';
import { textOf, type Outline } from '../../src/engine/outline/outline';
import { bare, enclosing } from '../../src/engine/outline/walk';
import { sourceOf } from '../shared/errors';

const ERROR_CODE =
  /^-E[A-Z\d]+$|^E(?:INVAL|NOMEM|NOENT|IO|PERM|ACCES|BUSY|RANGE|EXIST)$|(?:^|_)(?:ERR|ERROR|FAIL|FAILED|FAILURE)(?:_|$)|^ERR_PTR\(/;
const STATUS = /^(?:rc|rv|ret|res|retval|status|err|error)$/;
const ACQUIRES = /alloc$|dup$|open|^mmap$|(?:^|_)(?:new|create)(?:_|$)/;

/** Here `-1` is an answer: not found, or less than. */
const SEARCHES = /find|index|search|lookup|cmp|compare|sign|order/i;

/** The value that a test finds to have failed: `rc` in `rc < 0`, the call in `!fopen(…)`. */
function suspectIn(condition: Node, outline: Outline): { value: Node; isNull: boolean } | undefined {
  const test = bare(condition);
  if (test.kind === 'not') return { value: bare(test.operand), isNull: true };
  if (test.kind === 'name' && STATUS.test(test.text)) return { value: test, isNull: false };
  if (test.kind !== 'binary') return undefined;
  const value = bare(test.left);
  const against = `${test.operator} ${textOf(outline, test.right)}`;
  if (/^== (?:NULL|nullptr)$/.test(against)) return { value, isNull: true };
  const isStatus = STATUS.test(
    textOf(outline, value.kind === 'assignment' ? (value.targets[0] ?? value) : value),
  );
  const fails = /^(?:< 0|== -1|!= \w*(?:_OK|SUCCESS))$/.test(against) || (isStatus && against === '!= 0');
  return fails ? { value, isNull: false } : undefined;
}

function checkIn({ condition, body }: Arm, outline: Outline): Check | undefined {
  const suspect = suspectIn(condition, outline);
  if (!suspect) return undefined;
  const { value, isNull } = suspect;
  const named = value.kind === 'assignment' ? value.targets[0] : value;
  const variable = named?.kind === 'name' ? named.text : undefined;
  const given = value.kind === 'name' ? sourceOf(value.text, condition, outline) : value;
  const source = given?.kind === 'assignment' ? given.values[0] : given;
  const call = source?.syntax === 'cast_expression' ? source.children.at(-1) : source;
  if (call?.kind !== 'call' || (isNull ? !ACQUIRES.test(call.name) : SEARCHES.test(call.name)))
    return undefined;
  return { source: call, variable: isNull ? undefined : variable, does: body };
}

function failureIn(node: Node, outline: Outline): Node | undefined {
  const [value] = node.kind === 'exit' && node.form === 'return' ? node.values : [];
  if (!value) return undefined;
  const written = textOf(outline, value);
  if (ERROR_CODE.test(written) && value.kind !== 'literal')
    return value.kind === 'unary' ? value.operand : value;
  const arm = node.parent?.parent;
  if (arm?.kind !== 'arm') return undefined;
  if (written === '-1') return SEARCHES.test(enclosing(node, 'function')?.name ?? '') ? undefined : value;
  const isVague = /^(?:NULL|nullptr|false)$/.test(written) || STATUS.test(written);
  return isVague && checkIn(arm, outline) ? value : undefined;
}

export function succeedWith(emptiest: (type: string) => string): ErrorSyntax['succeed'] {
  return ({ returnType }, outline, value) => {
    const type = returnType ? textOf(outline, returnType) : 'void';
    return type === 'void' ? 'return' : `return ${value ?? (type === 'bool' ? 'true' : emptiest(type))}`;
  };
}

export const cErrors: ErrorSyntax = {
  quits: /^(?:std::)?(?:_?[eE]xit|quick_exit|abort|terminate|errx?|die|panic|fatalf?)$/,
  catchAll: /^$/,
  failureIn,
  checkAt: (node, outline) => (node.kind === 'arm' ? checkIn(node, outline) : undefined),
  succeed: succeedWith((type) => (type.endsWith('*') ? 'NULL' : '0')),
  crash: () => ['abort()'],
};
