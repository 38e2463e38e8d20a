// Whether a value may be returned where it used to be stored in the variable that was returned.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { ValueKind } from '../../language/types';
import type { Call, FunctionNode, Name, Node } from '../../outline/nodes';
import { isComparison } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { bare, enclosing, findAll, walk } from '../../outline/walk';
import type { PlainLocal, Setting } from '../../patterns/steering/locals';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { returnWordFor } from '../../rewrite/flow/tails';
import { semanticsOf } from '../../semantics/semantics';

/** The keyword that gives back this very name, where that is all that its statement does. */
export function wordReturning(subject: Subject, read: Name): Code | undefined {
  const { parent } = read;
  if (parent?.kind === 'exit')
    return parent.form === 'return' && parent.values.length === 1
      ? new Editor(subject).copyBefore(read, parent)
      : undefined;
  const word = parent?.kind === 'block' ? returnWordFor(subject, read) : undefined;
  return word ? printed`${word}` : undefined;
}

/** A function or class takes its name from the variable, and the others cannot follow `return` everywhere. */
const STAYS_ASSIGNED = new Set<Node['kind']>([
  'function',
  'type',
  'assignment',
  'branch',
  'loop',
  'try',
  'block',
  'exit',
]);

export function canFollowReturn(value: Node): boolean {
  const node = bare(value);
  return !STAYS_ASSIGNED.has(node.kind) && !(node.kind === 'suspend' && node.form === 'yield');
}

type Stored = Pick<PlainLocal, 'declaration' | 'initial'> & { settings: readonly Pick<Setting, 'value'>[] };

/** Storing a value converts it to the variable's type, and returning it to the function's. */
export function convertsAlike(subject: Subject, { declaration, initial, settings }: Stored): boolean {
  const { outline, language } = subject;
  if (!language.types.isStatic) return true;
  const fn = enclosing(declaration, 'function');
  const declared = declaration.parent?.kind === 'binding' ? declaration.parent.type : undefined;
  const [stated, promised] = [declared, fn?.returnType].map((type) => type && textOf(outline, type));
  const returned = fn?.isAsync ? promised?.replace(/^(?:Promise|Task)<(.*)>$/s, '$1') : promised;
  const { written, kind } = semanticsOf(subject).typeOf(declaration);
  if (fn && !promised && language.flow.returnsAsItAssigns?.(undefined, undefined))
    return (!stated || isScalar(kind) || kind === 'string') && !mayMissWiderType(subject, fn, settings);
  const types = [stated, written];
  // With neither a type nor a value, it takes the type of whatever it is given.
  if (!stated && (!initial || kind === 'null' || (initial.kind === 'literal' && initial.form === 'null')))
    types.push(returned);
  if (language.flow.returnsAsItAssigns)
    return types.some((type) => language.flow.returnsAsItAssigns?.(type, returned));
  const isText =
    kind === 'string' && settings.every(({ value }) => value.kind === 'literal' && value.form === 'string');
  return (isText || isScalar(kind)) && returned !== undefined && types.includes(returned);
}

function isScalar(kind: ValueKind | undefined): boolean {
  return kind === 'boolean' || kind === 'integer' || kind === 'number';
}

/** A result type that is inferred from literals allows only those, which a caller may not keep to. */
function mayMissWiderType({ file }: Subject, fn: FunctionNode, settings: Stored['settings']): boolean {
  const isKept = ({ name, parent }: Call): boolean =>
    name === fn.name &&
    (parent?.kind === 'binding' ||
      parent?.kind === 'switch' ||
      (parent !== undefined && isComparison(parent)));
  const isNarrow = ({ value }: Pick<Setting, 'value'>): boolean =>
    value.kind === 'literal' && value.form !== 'boolean';
  return settings.every(isNarrow) && findAll(file.root, 'call', walk).some(isKept);
}
