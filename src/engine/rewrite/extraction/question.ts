// A run that either leaves in one way or goes on. Its helper answers which, and the caller does the leaving.
import type { Question } from '../../language/extraction';
import type { RunFlow } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Exit, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { commentsIn } from '../../outline/tokens';
import { ancestors, bare, findAll, walk } from '../../outline/walk';
import { targetOf } from '../../semantics/exits';
import { isWrite } from '../../semantics/liveness';
import { semanticsOf } from '../../semantics/semantics';
import { mentionsInside } from '../../semantics/variables';
import { isOneOf } from '../../text/collections';
import { contains } from '../../text/span';

/** `waysOut` are all the ways in which it leaves, short of reaching its end. */
export function questionIn(subject: Subject, flow: RunFlow, waysOut: Node[]): Question | undefined {
  const exits = waysOut.filter((way) => way.kind === 'exit');
  const [first] = exits;
  if (!first || exits.length < waysOut.length || flow.outputs.length || mayTakeAnElse(subject, flow))
    return undefined;
  const semantics = semanticsOf(subject);
  const isAlike = (exit: Exit): boolean =>
    targetOf(exit) === targetOf(first) && semantics.isSameCode(exit, first) && canWait(subject, flow, exit);
  if (!isOneOf(first.form, 'return', 'break', 'continue', 'goto') || !exits.every(isAlike)) return undefined;
  const last = exits.at(-1) ?? first;
  const givesUp = first.values.some((value) => constantValueOf(value) === false);
  const worksOn = actsIn(flow).some(({ start }) => start >= last.end);
  return { exits, leavesOn: !givesUp && !worksOn };
}

/** In a body without braces, the new `if` would claim an `else` that follows. */
function mayTakeAnElse({ language }: Subject, { run: [{ parent }] }: RunFlow): boolean {
  const isBare = parent?.kind === 'block' && !parent.braced && parent.parent?.kind !== 'case';
  return isBare && language.printer.block.close === '}';
}

/** Whether the exit means the same once the helper has returned. */
function canWait(subject: Subject, flow: RunFlow, exit: Exit): boolean {
  const { outline } = subject;
  if (outline.lines.heightOf(exit) > 1 || commentsIn(outline, exit).length) return false;
  const isGuarded = [...ancestors(exit)].some(
    (above) => contains(flow, above) && (above.kind === 'try' || above.kind === 'region'),
  );
  if (isGuarded) return exit.values.every((value) => constantValueOf(value) !== undefined);
  return findAll(exit, 'name', walk).every((name) => {
    const variable = semanticsOf(subject).variableOf(name);
    return (
      !variable || !(contains(flow, variable.declaration) || mentionsInside(flow, variable).some(isWrite))
    );
  });
}

/** The statements that do something besides working out the answer. */
export function actsIn({ nodes }: RunFlow): Node[] {
  return nodes.filter((node) => {
    if (node.kind === 'assignment')
      return node.targets.some(({ kind }) => kind === 'member' || kind === 'index');
    return node.parent?.kind === 'block' && isOneOf(bare(node).kind, 'call', 'suspend', 'other');
  });
}
