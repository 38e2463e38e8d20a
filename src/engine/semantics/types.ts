// The type of an expression, as far as its file shows it.
import type { Subject } from '../language/subject';
import type { Type, ValueKind } from '../language/types';
import type { Node } from '../outline/nodes';
import { isComparison } from '../outline/operators';
import { textOf } from '../outline/outline';
import { bare } from '../outline/walk';
import { scopesOf } from './scopes';

const UNKNOWN: Type = { certainty: 'unknown' };

export function typeOf(subject: Subject, expression: Node): Type {
  const { outline, language } = subject;
  const node = bare(expression);
  if (node.kind === 'literal' && node.form !== 'regex') {
    const isInteger = /^(?:0x\w+|[\d_]+)$/i.test(textOf(outline, node));
    return { certainty: 'proved', kind: node.form === 'number' && isInteger ? 'integer' : node.form };
  }
  if (node.kind === 'not' || isComparison(node)) return { certainty: 'proved', kind: 'boolean' };
  const declarer = node.kind === 'name' ? scopesOf(outline).variableOf(node)?.declaration.parent : undefined;
  const isPlain = declarer?.kind === 'binding' || (declarer?.kind === 'parameter' && !declarer.isRest);
  const written = isPlain && declarer.type && textOf(outline, declarer.type);
  if (!written) return UNKNOWN;
  const { isStatic, kinds } = language.types;
  const kind = (Object.keys(kinds) as ValueKind[]).find((candidate) => kinds[candidate]?.test(written));
  return { certainty: isStatic ? 'proved' : 'likely', kind, written };
}
