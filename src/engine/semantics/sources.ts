// Where a value comes from, as far as names and assignments show.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { bare } from '../outline/walk';
import { valueGivenTo } from './assigned-values';
import { declarationOf } from './declarations';
import { semanticsOf } from './semantics';

/** The last name in a variable, a field or a call. */
export function closingNameOf(expression: Node): string {
  const node = bare(expression);
  return node.kind === 'name' ? node.text : node.kind === 'member' || node.kind === 'call' ? node.name : '';
}

/** The values that a variable is given in plain sight. */
export function sourcesOf(subject: Subject, value: Node): Node[] {
  if (value.kind !== 'name') return [];
  const declaration = declarationOf(subject, value);
  const writes = semanticsOf(subject)
    .variableOf(value)
    ?.references.filter(({ access }) => access !== 'read');
  return [
    ...(declaration?.kind === 'parameter' && declaration.defaultValue ? [declaration.defaultValue] : []),
    ...(writes ?? []).flatMap((write) => valueGivenTo(write, subject.outline) ?? []),
  ];
}
