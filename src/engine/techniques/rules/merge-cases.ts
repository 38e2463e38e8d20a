// The half of `merge-arms` that chooses which cases of a switch to merge.
import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal } from '../../language/technique';
import type { Node, Switch } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { Editor } from '../../rewrite/editor';
import { lengthOf } from '../../rewrite/flow/block-text';
import { entriesOf, hasFallthrough, isMergeable, labelsOf, type Entry } from '../../rewrite/flow/cases';
import { firstChange, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { alwaysExits } from '../../semantics/exits';
import { codeKey } from '../../semantics/same-code';
import { groupedBy } from '../../text/collections';
import type { Prose } from '../../text/prose';
import { spanOver } from '../../text/span';

/** From this many one-line cases, a switch is a table, and two equal rows are chance. */
export const TABLE_ROWS = 8;

export function mergeCases(subject: Subject, node: Switch): Outcome {
  if (node.form === 'select') return undefined;
  const { outline } = subject;
  const entries = entriesOf(outline, node);
  const mergeable = entries.filter((entry) => isMergeable(subject, node, entry));
  const alike = groupedBy(mergeable, ({ last }) => codeKey(outline, last.body.statements));
  const runs = [...alike.values()].flatMap((twins) => runsOf(subject, node, entries, twins));
  return firstChange(runs, (run) => (isRefusal(run) ? run : merge(subject, node, run)));
}

function merge(subject: Subject, node: Switch, run: Entry[]): Outcome {
  const [head, last] = [run[0]?.first ?? node, run.at(-1) ?? node];
  const summary = `The cases for ${labelsOf(subject, run)} (from ${lineOf(subject, head)}) have the same body, so one copy does for them.`;
  return new Editor(subject).mergeCases(node, run).offer(summary, { span: spanOver([head, last]) });
}

function isOneLiner({ outline }: Subject, { last }: Entry): boolean {
  const work = last.body.statements.filter(
    (statement) => statement.kind !== 'exit' || statement.form !== 'break',
  );
  return lengthOf(outline, work) <= 1;
}

/** The twins that can be brought together, and the reasons that others cannot. */
function runsOf(subject: Subject, node: Switch, entries: Entry[], twins: Entry[]): (Entry[] | Refusal)[] {
  const [first] = twins;
  if (!first || twins.length < 2) return [];
  if (isOneLiner(subject, first) && entries.length >= TABLE_ROWS) return longRunsOf(entries, twins);
  let run = [first];
  const outcomes: (Entry[] | Refusal)[] = [run];
  for (const twin of twins.slice(1)) {
    const passed = entries.slice(entries.indexOf(run[0] ?? first), entries.indexOf(twin));
    const obstacle = obstacleAmong(
      subject,
      node,
      passed.filter((entry) => !run.includes(entry)),
      twin,
    );
    if (!obstacle) {
      run.push(twin);
      continue;
    }
    run = [twin];
    outcomes.push(
      {
        reason: `${quoted(subject, twin.labels[0] ?? twin.first)} has the same body as an earlier case, but ${obstacle}.`,
      },
      run,
    );
  }
  return outcomes.filter((outcome) => isRefusal(outcome) || outcome.length > 1);
}

/** In a table, only three or more equal rows together are more than chance. */
function longRunsOf(entries: Entry[], twins: Entry[]): Entry[][] {
  const isTwin = new Set(twins);
  const runs: Entry[][] = [[]];
  for (const entry of entries) {
    if (isTwin.has(entry)) runs.at(-1)?.push(entry);
    else runs.push([]);
  }
  return runs.filter(({ length }) => length > 2);
}

/** Why a case cannot move up past others. */
function obstacleAmong(subject: Subject, node: Switch, between: Entry[], twin: Entry): Prose | undefined {
  const { outline, language } = subject;
  const previous = between.at(-1)?.last;
  if (previous && (node.fallsThrough ? !alwaysExits(previous.body) : hasFallthrough(previous)))
    return 'the case before it falls into it';
  // In an expression, as opposed to a pattern, `1 | 2` is one number.
  const alternativesIn = (label: Node): string[] =>
    label.kind === 'binary' ? [textOf(outline, label)] : textOf(outline, label).split(' | ');
  const constantsOf = ({ labels }: Entry): (string | undefined)[] =>
    labels.flatMap(alternativesIn).map((text) => language.flow.cases.constantOf(text, subject));
  const own = constantsOf(twin);
  const mayOverlap = (entry: Entry): boolean =>
    constantsOf(entry).some(
      (constant) => constant === undefined || own.includes(undefined) || own.includes(constant),
    );
  const rival = between.find((entry) => mayOverlap(entry) || (!node.takesBreak && entry.last.isDefault));
  return rival && `${quoted(subject, rival.labels[0] ?? rival.first)} between them may match the same value`;
}
