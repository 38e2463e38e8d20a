import type { Printer } from '../../src/engine/language/printer';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { isOptionalChain } from '../../src/engine/outline/operators';
import { textOf } from '../../src/engine/outline/outline';
import { someNode, walk } from '../../src/engine/outline/walk';
import { typeNamed } from '../../src/engine/semantics/declarations';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { upperSnakeCase } from '../../src/engine/text/names';
import { javascriptPrinter } from '../javascript/printer';
import { declaredWith, kindOfLiterals, TYPE_ALIAS, typeAfter } from '../shared/printer';
import { typescriptLoops } from './idioms/loops';
import { repeats } from './idioms/repeats';
import { switchIdiom } from './idioms/switches';
import { tables } from './idioms/tables';
import { typedWebIdioms } from './idioms/web';

/** Whether later code could need the narrower type that comparing gave the value, and `includes` does not. */
function mayNeedNarrowing(subject: Subject, value: Node): boolean {
  // `typeof x` and `x?.kind` narrow `x` itself.
  if (someNode(value, (part) => part.kind === 'unary' || isOptionalChain(part))) return true;
  const semantics = semanticsOf(subject);
  const fitsAnyType = ({ parent }: Node): boolean =>
    parent?.kind === 'binary' || parent?.kind === 'literal' || parent?.kind === 'member';
  const needsIt = (use: Node): boolean =>
    use.start > value.start &&
    use.kind === value.kind &&
    !fitsAnyType(use) &&
    semantics.isSameCode(use, value);
  // A field that can tell the members of a union apart has no type of its own here.
  return value.kind !== 'call' && someNode(subject.fn, needsIt, walk);
}

/** Whether its type is a union of strings, written out or under a name in this file. */
function isOneOfStrings(subject: Subject, value: Node): boolean {
  const { written = '' } = semanticsOf(subject).typeOf(value);
  const alias = typeNamed(subject.file, written);
  const union = alias?.form === 'alias' ? textOf(subject.file, alias).replace(/^[^=]*=|;$/g, '') : written;
  return /^(?:\s*\|?\s*(?:'[^'\\]*'|"[^"\\]*"))+$/.test(union);
}

export const typescriptPrinter: Printer = {
  ...javascriptPrinter,
  ...typedWebIdioms,
  locals: { holds: 'shared', narrows: true },
  parameter: typeAfter(),
  leadsOn: (item) => [item, ...item.children].some(({ syntax }) => syntax === 'function_signature'),
  membership(test, subject) {
    const { value, constants } = test.source;
    const kinds = [semanticsOf(subject).provedKindOf(value), kindOfLiterals(subject, constants)];
    const [own, listed] = kinds.map((kind) => (kind === 'integer' ? 'number' : kind));
    const isAlike = (own && own === listed) || (listed === 'string' && isOneOfStrings(subject, value));
    // Between values of one type, `==` is `===`.
    return isAlike && !mayNeedNarrowing(subject, value)
      ? javascriptPrinter.membership?.({ ...test, source: { ...test.source, operator: '===' } }, subject)
      : undefined;
  },
  // A `var` would widen the literal's type.
  constant: { name: upperSnakeCase, declare: (constant) => declaredWith('const', constant) },
  alias: TYPE_ALIAS,
  loops: typescriptLoops,
  tables,
  switch: switchIdiom,
  repeats,
};
