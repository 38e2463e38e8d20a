import type { Printer } from '../../src/engine/language/printer';
import type { Subject } from '../../src/engine/language/subject';
import type { Node } from '../../src/engine/outline/nodes';
import { semanticsOf } from '../../src/engine/semantics/semantics';
import { upperSnakeCase } from '../../src/engine/text/names';
import { javascriptPrinter } from '../javascript/printer';
import { declaredWith, kindOfLiterals, TYPE_ALIAS, typeAfter } from '../shared/printer';
import { typedWebIdioms } from './idioms/web';

/** Whether later code could need the narrower type that comparing gave the value, and `includes` does not. */
function mayNeedNarrowing(subject: Subject, value: Node): boolean {
  const variable = value.kind === 'name' ? semanticsOf(subject).variableOf(value) : undefined;
  const fitsAnyType = ({ parent }: Node): boolean =>
    parent?.kind === 'binary' || parent?.kind === 'literal' || parent?.kind === 'member';
  return !variable?.references.every((use) => use.start <= value.start || fitsAnyType(use));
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
    return own && own === listed && !mayNeedNarrowing(subject, value)
      ? javascriptPrinter.membership?.(test, subject)
      : undefined;
  },
  // A `var` would widen the literal's type.
  constant: { name: upperSnakeCase, declare: (constant) => declaredWith('const', constant) },
  alias: TYPE_ALIAS,
};
