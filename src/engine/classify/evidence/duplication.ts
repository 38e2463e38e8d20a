// Accidental when one shape is written three times or more, or a large one twice.
import { groupedBy, sumOver } from '../../collections';
import type { Block, Branch, Node } from '../../outline/nodes';
import { codeOf } from '../../outline/tokens';
import { capitalised, type Prose } from '../../text/prose';
import type { Excess } from '../clue';
import { differencesOf, joinCopies, repeatClause } from '../copies';
import type { Ledger } from '../ledger';
import type { Reading } from '../reading';
import { repeatsIn, type Repeat } from '../repeats';
import { gistOf, isBrief, ownerOf } from '../shapes';
import { accounting, cognitiveIn, linesOf, quote, rangeOf, some } from '../wording';
import { isFrame } from './boilerplate';

export function duplicationExcess(reading: Reading, ledger: Ledger): Excess[] {
  const repeats = repeatsIn(reading).filter((repeat) => !isFrame(reading, repeat));
  return [
    ...repeats.flatMap((repeat) => copiedBlock(reading, ledger, repeat)),
    ...sameOutcomes(reading).map((bodies) => sameOutcome(reading, ledger, bodies)),
    ...reading
      .all('branch')
      .flatMap((branch) => (isTable(reading, branch) ? table(reading, ledger, branch) : [])),
  ];
}

function copiedBlock(reading: Reading, ledger: Ledger, repeat: Repeat): Excess[] {
  const { copies } = repeat;
  const saving = joinCopies(reading, ledger, repeat);
  if (!saving) return [];
  const clause = (): Prose => repeatClause(reading, repeat);
  return [
    {
      test: 'duplication',
      pattern: 'copied blocks',
      spans: copies,
      ...saving,
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(reading, copies)}), ${differencesOf(reading, copies)}.` +
        accounting(reading, 'The copies account for', cognitiveIn(reading, copies)),
    },
  ];
}

type Bodies = [Block, ...Block[]];

/** Brief arms that do the very same: two of one branch, or three anywhere in one nest of branches. */
function sameOutcomes(reading: Reading): Bodies[] {
  const nests = new Map<Node | undefined, Node>();
  const outcomes = reading.all('block').flatMap((body) => {
    const owner = ownerOf(body);
    if (owner?.kind !== 'branch' && owner?.kind !== 'switch') return [];
    const nest = nests.get(owner.parent) ?? owner;
    nests.set(body, nest);
    const doesWork = body.statements.some(
      (statement) => statement.kind !== 'exit' && reading.sizeOf(statement),
    );
    if (!doesWork || !isBrief(reading, body)) return [];
    const words = body.statements.map((statement) => codeOf(reading.outline, statement));
    return { body, owner, key: [nest.start, ...words].join(' ') };
  });
  return [...groupedBy(outcomes, ({ key }) => key).values()]
    .filter(
      (same) => same.length > 2 || (same[0].owner === same[1]?.owner && same[0].owner.kind === 'branch'),
    )
    .map(([first, ...others]) => [first.body, ...others.map(({ body }) => body)]);
}

function sameOutcome(reading: Reading, ledger: Ledger, bodies: Bodies): Excess {
  const [first, ...others] = bodies;
  const areAbreast = others.every((body) => ownerOf(body)?.parent === ownerOf(first)?.parent);
  const cure = areAbreast ? 'one condition could do for them all' : 'a change to it has to be made in each';
  const clause = (): Prose =>
    `${some(bodies.length, 'branch', 'branches')} do the same thing, ${quote(reading, first.statements[0] ?? first)}`;
  return {
    test: 'duplication',
    pattern: 'arms that agree',
    spans: bodies.map((body) => body.parent ?? body),
    points: sumOver(others, (body) => ledger.drop(body.parent ?? body).points),
    weight: 0.75,
    remedy: { technique: 'merge-arms', effort: 1 },
    clause,
    text: () =>
      `${capitalised(clause())} (${linesOf(
        reading,
        bodies.map((body) => body.statements[0] ?? body),
      )}), so ${cure}.`,
  };
}

const FEWEST_ROWS = 4;

/** The arms of a ladder that differ from its last in nothing but their literals. */
function rowsOf(reading: Reading, { arms }: Branch): Node[] {
  const rows = arms.filter(({ body }) => body.statements.length === 1 && isBrief(reading, body));
  const alike = groupedBy(rows, (arm) => gistOf(reading, arm, ({ kind }) => kind === 'literal'));
  return (
    [...alike.values()].find((same) => same.length >= FEWEST_ROWS && 3 * same.length >= 2 * arms.length) ?? []
  );
}

function isTable(reading: Reading, branch: Branch): boolean {
  return branch.arms.length >= FEWEST_ROWS && rowsOf(reading, branch).length > 0;
}

function table(reading: Reading, ledger: Ledger, branch: Branch): Excess {
  const rows = rowsOf(reading, branch);
  const clause = (): Prose =>
    `${some(rows.length, 'arm')} of the ladder that starts with ${quote(reading, branch.arms[0].condition)} differ only in their values`;
  return {
    test: 'duplication',
    pattern: 'table written as code',
    spans: rows,
    points: sumOver(rows.slice(1), (row) => ledger.drop(row).points),
    weight: 0.5,
    onlyMoves: true,
    remedy: { technique: 'lookup-table', effort: 2 },
    clause,
    text: () =>
      `${capitalised(clause())} (${rangeOf(reading, branch)}), which makes them rows of a table.` +
      accounting(reading, 'They account for', cognitiveIn(reading, rows)),
  };
}
