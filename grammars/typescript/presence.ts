// The commonest narrowing of all, which a signature can carry across a call: a value has been found to be there.
import type { Cut, Slot } from '../../src/engine/language/extraction';
import type { Subject } from '../../src/engine/language/subject';
import type { Branch, Name, Node } from '../../src/engine/outline/nodes';
import { textOf } from '../../src/engine/outline/outline';
import { ancestors, bare } from '../../src/engine/outline/walk';
import { declarerOf, typeNamed } from '../../src/engine/semantics/declarations';
import { alwaysExits } from '../../src/engine/semantics/exits';
import { ownerOf } from '../../src/engine/semantics/liveness';
import { isReassigned } from '../../src/engine/semantics/variables';
import { sole } from '../../src/engine/text/collections';
import { contains } from '../../src/engine/text/span';
import { splitList } from '../shared/typing';
import { isPlain } from './conditions';

const ABSENT = ['null', 'undefined'];

export interface Presence {
  /** The `if` that has ruled out `null` and `undefined`, and says nothing more of the value. */
  test: Branch;
  /** What is left of its type. */
  type: string;
}

export function presenceOf({ variable, type }: Slot, { subject, flow }: Cut): Presence | undefined {
  const members = splitList(type ?? '', '|');
  const rest = sole(members.filter((member) => !ABSENT.includes(member)));
  if (!variable || !rest || members.length < 2 || isReassigned(variable) || ownerOf(variable) !== flow.host)
    return undefined;
  const isForeign =
    /^[A-Z]\w+$/.test(rest) && !typeNamed(subject.file, rest) && !/^(Maybe|Optional|Null)/.test(rest);
  if (
    rest === 'boolean' ||
    !(isForeign || isPlain(rest, subject)) ||
    !/^(parameter|binding)$/.test(declarerOf(variable)?.kind ?? '')
  )
    return undefined;

  for (const name of variable.references.filter(({ end }) => end <= flow.start)) {
    const found = testAround(name, subject);
    if (!found || !members.every((member) => member === rest || found.rulesOut.includes(member))) continue;
    const { test, holdsIfThere } = found;
    const [arm] = test.arms;
    const isGuarded =
      alwaysExits(arm.body) &&
      test.arms.length === 1 &&
      test.end <= flow.start &&
      test.parent?.kind === 'block' &&
      test.parent.braced &&
      contains(test.parent, flow);
    const isOnlyTest = test.arms.every(({ condition }) =>
      variable.references.every((other) => other === name || !contains(condition, other)),
    );
    if (isOnlyTest && (holdsIfThere ? contains(arm.body, flow) : isGuarded)) return { test, type: rest };
  }
  return undefined;
}

/** `if (a)`, `if (!a)` or `if (a !== null)`, and nothing more. */
function testAround(
  name: Name,
  { outline }: Subject,
): { test: Branch; holdsIfThere: boolean; rulesOut: string[] } | undefined {
  const test = [...ancestors(name)].find((above) => above.kind === 'branch');
  const condition: Node | undefined = test && bare(test.arms[0].condition);
  if (!test || !condition) return undefined;
  if (condition === name) return { test, holdsIfThere: true, rulesOut: ABSENT };
  if (condition.kind === 'not' && condition.operand === name)
    return { test, holdsIfThere: false, rulesOut: ABSENT };
  if (condition.kind !== 'binary' || condition.left !== name || !/^[!=]==?$/.test(condition.operator))
    return undefined;
  const other = textOf(outline, condition.right);
  const rulesOut = condition.operator.length === 2 ? ABSENT : [other];
  return ABSENT.includes(other) ? { test, holdsIfThere: condition.relation === '!=', rulesOut } : undefined;
}
