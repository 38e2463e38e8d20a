// Whether it would show if one object were used again and again, where a new one was made each time.
import type { Subject } from '../language/subject';
import type { Call, Name, Node } from '../outline/nodes';
import { bare, enclosing } from '../outline/walk';
import { sole } from '../text/collections';
import { callOn } from './call-paths';
import { callsTo } from './calls';
import { isLocal, scopesOf } from './scopes';

/**
 * Follows the value through variables and to the callers in this file. `unseen` is where it may reach callers in
 * other files, and is changed nowhere in view.
 */
export function fateOf(subject: Subject, value: Node): 'read' | 'unseen' | 'changed' {
  const seen = new Set([value]);
  let isHandedOut = false;
  for (const node of seen) {
    const next = usesAfter(subject, node);
    if (!next) return 'changed';
    isHandedOut ||= node.parent?.kind === 'exit' || node.parent?.kind === 'block';
    for (const use of next) seen.add(use);
  }
  return isHandedOut ? 'unseen' : 'read';
}

/** Where the value goes from this node. Undefined where it may be changed, kept or told from its equal. */
function usesAfter(subject: Subject, node: Node): Node[] | undefined {
  const { outline } = subject;
  const { parent } = node;
  const call = callOn(node);
  if (call) return onlyReads(subject, call) ? [] : undefined;
  switch (parent?.kind) {
    case 'exit':
    case 'block': {
      const fn = enclosing(node, 'function');
      if (parent.kind === 'block' && parent.tail !== node) return [];
      return fn?.isUnit ? callsTo(outline, fn) : undefined;
    }
    case 'member':
    case 'index':
      return parent.object === node && isTarget(parent) ? undefined : [];
    case 'binding':
      return parent.target.start === parent.names[0]?.start ? usesOf(subject, sole(parent.names)) : [];
    case 'assignment': {
      const target = sole(parent.targets);
      if (parent.operator !== '=') return target === node ? undefined : [];
      return target === node ? [] : usesOf(subject, target?.kind === 'name' ? target : undefined);
    }
    case 'call':
      return subject.language.spellings.onlyShows.test(parent.name) ? [] : undefined;
    case 'binary':
      return parent.operator === '<<' || isIdentityTest(parent.operator, parent.children) ? undefined : [];
    case 'group':
    case 'logical':
    case 'ternary':
      return [parent];
    default:
      return ['literal', 'loop', 'arm', 'not', 'statement'].includes(parent?.kind ?? '') ? [] : undefined;
  }
}

function usesOf({ outline }: Subject, name: Name | undefined): Node[] | undefined {
  const variable = name && scopesOf(outline).variableOf(name);
  return variable && (isLocal(name, outline) || variable.scope.kind !== 'type')
    ? variable.references.filter(({ access }) => access === 'read' || access === 'update')
    : undefined;
}

function onlyReads({ language: { effects } }: Subject, { name }: Call): boolean {
  return [effects.pureMethods, effects.collectionMethods].some((names) => names?.test(name));
}

function isTarget(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'assignment') return parent.targets.includes(node);
  return parent?.kind === 'unary' || parent?.kind === 'other';
}

function isIdentityTest(operator: string, operands: Node[]): boolean {
  return /^(?:[=!]==?|is|is not)$/.test(operator) && operands.every((one) => bare(one).kind !== 'literal');
}
