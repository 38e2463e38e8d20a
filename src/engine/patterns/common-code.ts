// Finds the statements that the arms of a branch, or the cases of a switch, all begin or end with.
import type { Subject } from '../language/subject';
import type { Part } from '../outline/branches';
import type { Case, Name, Node } from '../outline/nodes';
import { findAll, walk } from '../outline/walk';
import { codeKey } from '../semantics/same-code';
import { scopesOf } from '../semantics/scopes';
import { contains } from '../text/span';

/** One way through, without the `break` that ends a case. */
export interface Way {
  part: Part | Case;
  statements: Node[];
}

export function isSameStatement(
  { outline }: Subject,
  one: Node | undefined,
  other: Node | undefined,
): boolean {
  if (!one || !other || one.kind !== other.kind || one.children.length !== other.children.length)
    return false;
  return codeKey(outline, [one]) === codeKey(outline, [other]);
}

/** How many statements all the lists share at their head or tail. */
export function sharedLength(subject: Subject, lists: readonly Node[][], end: 'head' | 'tail'): number {
  const [first = [], ...others] = lists;
  const at = (list: Node[], index: number): Node | undefined => list.at(end === 'head' ? index : -1 - index);
  let length = 0;
  while (
    length < first.length &&
    others.every((list) => isSameStatement(subject, at(first, length), at(list, length)))
  )
    length++;
  return length;
}

/** The names in some statements whose variable lives within `holder`, and is declared elsewhere in it. */
export function namesTiedTo({ outline }: Subject, holder: Node, statements: readonly Node[]): Name[] {
  return statements
    .flatMap((statement) => findAll(statement, 'name', walk))
    .filter((name) => {
      const variable = scopesOf(outline).variableOf(name);
      if (!variable) return false;
      const { scope, declaration } = variable;
      if (
        !contains(holder, declaration.reach === 'flow' ? declaration : scope) ||
        (scope === holder.parent && declaration.reach !== 'flow')
      )
        return false;
      return !statements.some((statement) => contains(statement, variable.declaration));
    });
}
