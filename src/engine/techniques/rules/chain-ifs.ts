import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Arm, Branch, Node } from '../../outline/nodes';
import { assumptionsForExclusion } from '../../patterns/exclusion';
import { Editor } from '../../rewrite/editor';
import { namesIn } from '../../rewrite/flow/clashes';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isAliased } from '../../semantics/aliases';
import { atomsIn, claimOf, negation } from '../../semantics/claims';
import { decide } from '../../semantics/decisions';
import { alwaysExits, isValueUsed } from '../../semantics/exits';
import { ownerOf } from '../../semantics/liveness';
import { semanticsOf } from '../../semantics/semantics';
import { assumptionsToStay } from '../../semantics/steadiness';
import type { Prose } from '../../text/prose';
import { spanOver } from '../../text/span';

export const chainIfs: Technique<'chain-ifs'> = {
  id: 'chain-ifs',
  title: 'Chain the ifs',
  confidence: 'suggest',
  explanation:
    'A row of `if`s says that any number of them may run. When they all test one value and no two can hold together, a ladder says what is meant: one of them runs. Arms that agree can then be merged, and a result can be returned from each.',
  notWhen: 'Two of the tests can hold together, or an arm changes the value that the later ones test.',
  example: {
    language: 'python',
    before: `def move(key, player):
    if key == "w":
        player.climb()
    if key == "s":
        player.duck()
    if key == "x":
        player.jump()
`,
    after: `def move(key, player):
    if key == "w":
        player.climb()
    elif key == "s":
        player.duck()
    elif key == "x":
        player.jump()
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose: (subject) => stepOver(subject, ['branch'], consider),
};

const FEWEST_TESTS = 3;
/** Each test is set against all before it. */
const MOST_TESTS = 16;

/** A row of checks that leave reads well as it is. */
function isOpen(node: Node | undefined): node is Branch {
  return (
    node?.kind === 'branch' &&
    !node.otherwise &&
    !isValueUsed(node) &&
    !node.arms.some(({ body }) => alwaysExits(body))
  );
}

function consider(subject: Subject, first: Branch): Outcome {
  const siblings = first.parent?.kind === 'block' ? first.parent.statements : [];
  const index = siblings.indexOf(first);
  if (siblings[index + 1]?.kind !== 'branch' || !isOpen(first)) return undefined;
  const [row, arms] = [[first], [...first.arms]];
  const assumes: Prose[] = [];
  for (const next of siblings.slice(index + 1, index + MOST_TESTS)) {
    const more =
      isOpen(next) && !subject.language.flow.objectToBranch?.(next, subject)
        ? assumptionsToFollow(subject, next, arms)
        : undefined;
    if (!more || next.kind !== 'branch') break;
    row.push(next);
    arms.push(...next.arms);
    assumes.push(...more);
  }
  if (row.length < 2 || (arms.length < FEWEST_TESTS && !areOpposites(subject, arms))) return undefined;
  const editor = new Editor(subject);
  for (const [at, next] of row.slice(1).entries()) editor.chainTo(row[at] ?? first, next);
  const summary = `No two of the ${arms.length} tests from ${quoted(subject, first.arms[0].condition)} (${lineOf(subject, first)}) on can hold together, so they are one ladder.`;
  return editor.offer(summary, {
    assumes,
    span: spanOver(row),
    gain: { of: 'clarity', points: (row.length - 1) / 4 },
  });
}

function assumptionsToFollow(
  subject: Subject,
  { arms }: Branch,
  earlier: readonly Arm[],
): Prose[] | undefined {
  const bodies = earlier.map(({ body }) => body);
  const all = arms.flatMap((arm) => {
    const apart = assumptionsForExclusion(subject, arm, earlier);
    const [atom] = apart ? atomsIn(claimOf(subject, arm.condition)) : [];
    if (atom?.constant && keepsItsValue(subject, atom.value, bodies)) return [apart];
    return [apart, atom && assumptionsToStay(subject, atom.value, arm.condition, bodies)];
  });
  return all.every((some) => some !== undefined) ? all.flat() : undefined;
}

/** Beside a constant, a local comes out the same until it is assigned. */
function keepsItsValue(subject: Subject, value: Node, code: readonly Node[]): boolean {
  const variable = value.kind === 'name' ? semanticsOf(subject).variableOf(value) : undefined;
  if (!variable || !ownerOf(variable)?.parent || isAliased(subject.outline, variable, 'written'))
    return false;
  return !namesIn(code).some(({ text, access }) => text === variable.name && access !== 'read');
}

function areOpposites(subject: Subject, arms: readonly Arm[]): boolean {
  const [one, other] = arms.map(({ condition }) => claimOf(subject, condition));
  return Boolean(one && other && decide(subject, other, [negation(one)], ['number', 'notNaN'])?.holds);
}
