import type { NameRules } from '../../src/engine/language';
import { enclosing } from '../../src/engine/outline/walk';
import { unseenBaseOf } from '../../src/engine/semantics/free-names';
import type { Subject } from '../../src/engine/subject';
import { wordSet } from '../../src/engine/text/names';

export const pythonNames: NameRules = {
  familiarBases: wordSet(`
    object ABC Generic Protocol NamedTuple dict list set tuple str int
    BaseException Exception ValueError TypeError KeyError RuntimeError OSError`),
  isClassPrivate: (name) => name.startsWith('__'),
};

/** Two underscores keep a method from overriding one of a base that is not in view. */
export function privatePrefix(subject: Subject): string {
  const { fn } = subject;
  const owner = fn.owner && fn.parameters.some(({ isSelf }) => isSelf) ? enclosing(fn, 'type') : undefined;
  if (owner && unseenBaseOf(subject, owner)) return '__';
  return fn.owner || !enclosing(fn, 'function')?.parent ? '_' : '';
}
