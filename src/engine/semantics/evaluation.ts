// What running a piece of code may do, for rewrites that drop it, repeat it or change its order.
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { walkFlow } from '../outline/walk';
import { scopesOf } from './scopes';

/**
 * From least to most. `none` reads only constants and locals. `reads` also reads fields, items or globals, so it
 * may fail, and other code may change its value. `unknown` calls code that is not in view. `changes` assigns,
 * exits, waits or reaches outside the program.
 */
export type Effects = 'none' | 'reads' | 'unknown' | 'changes';

const ORDER: Effects[] = ['none', 'reads', 'unknown', 'changes'];

function ownEffects({ outline }: Subject, node: Node): Effects {
  switch (node.kind) {
    case 'assignment':
    case 'binding':
    case 'exit':
    case 'suspend':
    case 'propagate':
    case 'deferred':
      return 'changes';
    case 'call':
      return 'unknown';
    case 'member':
    case 'index':
      return 'reads';
    case 'unary':
      return /^[-+~]$|^typeof$/.test(node.operator) ? 'none' : 'unknown';
    case 'name':
      return scopesOf(outline).variableOf(node)?.scope.parent ? 'none' : 'reads';
    default:
      return 'none';
  }
}

export function effectsOf(subject: Subject, code: Node): Effects {
  let most = 0;
  walkFlow(code, (node) => (most = Math.max(most, ORDER.indexOf(ownEffects(subject, node)))) < 3);
  return ORDER[most] ?? 'changes';
}
