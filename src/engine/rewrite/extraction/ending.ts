import type { Cut, ExtractionFacet } from '../../language/extraction';
import type { RunFlow } from '../../language/run';
import type { Subject } from '../../language/subject';
import type { Refusal } from '../../language/technique';
import type { Exit, Node } from '../../outline/nodes';
import { findAll } from '../../outline/walk';
import { consumerOf, endedBy, statementsAfter, targetOf } from '../../semantics/exits';
import { lastOf } from '../../semantics/run-flow';
import { atLines, code } from '../../text/prose';
import { questionIn } from './question';

type Outcome = Pick<Cut, 'ending' | 'returnsValue' | 'isLast' | 'skips' | 'question' | 'strays'>;

/** How control would come back from a helper, or why it could not. */
export function endingOf(subject: Subject, facet: ExtractionFacet, flow: RunFlow): Outcome | Refusal {
  const { host, exits, completes } = flow;
  const last = lastOf(flow.run);
  const consumer = consumerOf(last);
  if (consumer && consumer !== host) return { reason: 'It gives the expression around it its value.' };

  const ended = endedBy(last);
  const isLast = ended === host;
  const skips = exits.filter((exit) => isSkip(exit, flow, ended));
  const others = exits.filter((exit) => !skips.includes(exit));
  const waysOut = [...others, ...flow.nodes.filter(({ kind }) => kind === 'propagate')];
  const comesBack = completes || skips.length > 0;
  const falling = { returnsValue: false, isLast, skips };

  if (!waysOut.length && !givesValue(flow)) return comesBack ? { ending: 'falls', ...falling } : NEVER_ENDS;
  // With no loop around it, Ruby's `next` returns from its block.
  const isReturn = (exit: Exit): boolean =>
    exit.form === 'return' || (exit.form === 'continue' && host.form === 'closure' && !targetOf(exit));
  if (exits.every(isReturn) && (isLast || !completes))
    return { ending: 'returns', returnsValue: returnsValue(flow), isLast, skips: [] };
  if (comesBack && facet.passesFailure?.(others, flow, subject)) return { ending: 'fails', ...falling };
  if (givesValue(flow)) return mixedExits(subject, waysOut);
  const question = comesBack ? questionIn(subject, flow, waysOut) : undefined;
  return question
    ? { ending: 'answers', ...falling, question }
    : { ending: 'falls', ...falling, strays: waysOut };
}

const NEVER_ENDS = { reason: 'It never reaches its end, and a call would hide that from the reader.' };

/** Its last statement is the function's value, with no `return`. */
function givesValue({ host, run }: RunFlow): boolean {
  return consumerOf(lastOf(run)) === host && (host.returnType !== undefined || host.form === 'closure');
}

function returnsValue(flow: RunFlow): boolean {
  return givesValue(flow) || flow.exits.some(({ values }) => values.length) || hasNamedResults(flow);
}

function hasNamedResults({ host }: RunFlow): boolean {
  return host.returnType !== undefined && findAll(host.returnType, 'name').some(({ reach }) => reach);
}

/** Whether the jump goes where running off the end of the run goes. */
function isSkip(exit: Exit, flow: RunFlow, ended: Node | undefined): boolean {
  const target = targetOf(exit);
  if (exit.values.length || exit.label || !target) return false;
  if (exit.form === 'continue') return target === ended;
  if (exit.form === 'return') return target === ended && !hasNamedResults(flow);
  if (exit.form !== 'break' || target.kind !== 'switch') return false;

  const last = lastOf(flow.run);
  const [next] = statementsAfter(last);
  if (next) return next.kind === 'exit' && next.form === 'break' && targetOf(next) === target;
  const closed = target.fallsThrough ? target.cases.slice(-1) : target.cases;
  return closed.some(({ body }) => body === last.parent);
}

export function mixedExits({ outline }: Subject, ways: Node[]): Refusal {
  const keywords = new Set(ways.map((way) => code(way.kind === 'exit' ? way.form : '?')));
  const lines = atLines(ways.map(({ start }) => outline.lines.lineAt(start)));
  return {
    reason: `Its exits are mixed: it can leave by ${[...keywords].join(' or ')} (${lines}) or go on, and a helper can only come back to where it was called.`,
    sites: ways,
  };
}
