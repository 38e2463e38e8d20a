import type { FunctionNode } from '../../outline/nodes';
import { remembered, textOf, type Outline } from '../../outline/outline';
import { someNode } from '../../outline/walk';
import { isLogging } from '../../patterns/logging';
import { groupedBy } from '../../text/collections';
import { atLines, code, counted, type Prose } from '../../text/prose';
import { placeOf } from '../callers';
import { someOf } from '../conditions';
import { contentOf, withoutHandler, type Draft } from '../drafting';
import { planToJoin } from '../join/plan';
import { rivalInRetries } from '../overrulings';
import { raiseAt } from '../raises';
import { commonResponse, contrastOf, evidenceOf } from '../reactions';
import { responseOf, retryRuleOf, shapeOf } from '../responses';
import { bodyOf, sitesIn, type Catch } from '../sites';
import { noSign, overruled, STAYS_DISTINCT, whereIs, type Level, type Ruling, type Walk } from './level';

/** With fewer functions, or a shorter handler, a shared place costs more than it saves. */
const FEWEST_FUNCTIONS = 3;
const FEWEST_STATEMENTS = 2;

export const aggregate: Level = (walk) => {
  const { subject, condition, reactions } = walk;
  if (condition.isSecurity) return overruled('security', STAYS_DISTINCT);
  const draft = condition.isRepeated ? planToJoin(walk) : undefined;
  if (draft) {
    const { catches } = condition;
    const sameness = draft.exact ? 'exactly the same' : 'the same work';
    const reason = `${counted(catches.length, 'handler')} (${whereIs(walk)}) do ${sameness}, so callers already meet these errors alike.`;
    const evidence = catches.map(({ node }) => placeOf(subject.outline, node));
    return { outcome: 'PASS', reason, evidence, draft };
  }
  const found = differentRetries(walk) ?? acrossFunctions(walk);
  if (found) return found;
  if (condition.isRepeated)
    return noSign('The handlers match, but they are too short or too far apart for one to be simpler.');
  if (!reactions.length || commonResponse(reactions)) return noSign('No other handler does the same work.');
  return {
    outcome: 'FAIL',
    reason: `Callers treat it differently: ${contrastOf(reactions)}.`,
    evidence: evidenceOf(reactions),
  };
};

export function differentRetries({ subject, condition }: Walk): Ruling | undefined {
  const { outline } = subject;
  const [site] = condition.catches;
  const rival = site && rivalInRetries(site, subject);
  if (!rival) return undefined;
  const other = retryRuleOf(rival, outline) ? 'tries again on its own terms' : 'does not try again';
  const reason = `The handler on ${atLines([outline.lines.lineAt(rival.node.start)])} ${other}, and errors with different retry rules stay distinct.`;
  return { ...overruled('retry-rules', reason), evidence: [placeOf(outline, rival.node)] };
}

interface Copy {
  fn: FunctionNode;
  site: Catch;
}

function keyOfCopy(site: Catch, outline: Outline): string {
  return `${site.types.join()} ${shapeOf(site, outline)}`;
}

/** A handler that repairs state or sorts errors belongs with the work that it knows about. */
function onlyReports(site: Catch, outline: Outline): boolean {
  const body = bodyOf(site);
  if (!body || someNode(body, ({ kind }) => kind === 'assignment' || kind === 'branch')) return false;
  const { statements } = body;
  if (statements.some((node) => raiseAt(node, outline)?.how === 'reply')) return true;
  // One call and a way out have been gathered in that call already.
  const steps = statements.filter(({ kind }) => kind !== 'exit');
  // A line in the log before the error flies on says what only this function knows.
  const counting =
    statements.some((node) => isLogging(node, outline)) && responseOf(site, outline) !== 'pass'
      ? statements
      : steps;
  return counting.length >= FEWEST_STATEMENTS;
}

/** The handlers of a file that wrap a whole function's work, by what they catch and do. */
const outermostHandlers = remembered((outline: Outline): Map<string, Copy[]> => {
  const copies = outline.units.flatMap((fn) =>
    sitesIn(outline, fn)
      .catches.filter((site) => site.node.kind === 'handler' && fn.body.statements.at(-1) === site.home)
      .filter((site) => onlyReports(site, outline))
      .map((site) => ({ fn, site })),
  );
  return groupedBy(copies, ({ site }) => keyOfCopy(site, outline));
});

/** The handler with its copies in other functions, if there are enough of them to matter. */
export function copiesOf({ subject: { outline, fn }, condition }: Walk): Copy[] {
  const [site] = condition.catches;
  if (site?.node.kind !== 'handler' || fn.body.statements.at(-1) !== site.home) return [];
  const copies = outermostHandlers(outline).get(keyOfCopy(site, outline)) ?? [];
  return new Set(copies.map((copy) => copy.fn)).size >= FEWEST_FUNCTIONS ? copies : [];
}

function acrossFunctions(walk: Walk): Ruling | undefined {
  const { subject, condition, interview } = walk;
  const { outline, fn } = subject;
  const [site] = condition.catches;
  const copies = copiesOf(walk);
  if (!site || !copies.length) return undefined;

  const others = someOf(copies.flatMap((copy) => (copy.fn === fn ? [] : copy.fn.name)));
  const sign: Prose = `The same handler also ends ${others}.`;
  const evidence = copies.map((copy) => placeOf(outline, copy.site.node));
  const hasHome = interview.ask(
    'one-place',
    'Do they all run under one place that could handle it, such as a dispatcher, middleware or wrapper?',
  );
  if (hasHome === undefined) return { outcome: 'OPEN', reason: sign, evidence };
  if (!hasHome)
    return { outcome: 'FAIL', reason: `${sign} You say that no one place stands above them.`, evidence };
  return {
    outcome: 'PASS',
    reason: `${sign} You say that one place above them can take it.`,
    evidence,
    draft: liftOut(walk, site, copies),
  };
}

function liftOut({ subject }: Walk, site: Catch, copies: Copy[]): Draft {
  const { outline } = subject;
  const edits = copies.flatMap((copy) => withoutHandler(subject, outline, copy.site));
  const body = bodyOf(site);
  const handling = code(textOf(outline, (body && contentOf(outline, body)) ?? site.node), 200);
  return {
    title: 'Handle it once, further up',
    summary: `Behaviour changes: ${counted(edits.length, 'function')} let the error fly, and nothing handles it until the place above them does.`,
    edits,
    sites: [site.node],
    todo: [
      `First put the handler in the place above them all: ${handling}.`,
      'Let the error carry what each message said, so that it stays specific.',
    ],
    handlers: { before: copies.length, after: copies.length - edits.length + 1 },
  };
}
