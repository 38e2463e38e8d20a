// Accidental when one shape is written three times or more, or a large one twice.
import type { Block, Branch, Node } from '../../outline/nodes';
import { statementOwning } from '../../patterns/dispatch';
import { codeKey, maskOf } from '../../semantics/same-code';
import { groupedBy, sumOver } from '../../text/collections';
import { capitalised, type Prose } from '../../text/prose';
import { WEIGHTS, type Excess } from '../clue';
import { differencesOf, joinCopies, repeatClause } from '../copies';
import type { Ledger } from '../ledger';
import { repeatsIn, type Repeat } from '../repeats';
import type { FunctionScan } from '../scan';
import { isBrief } from '../shapes';
import { accounting, cognitiveIn, linesOf, quote, rangeOf, some } from '../wording';
import { isFrame } from './boilerplate';

export function duplicationExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const repeats = repeatsIn(scan).filter((repeat) => !isFrame(scan, repeat));
  return [
    ...repeats.flatMap((repeat) => copiedBlock(scan, ledger, repeat)),
    ...sameOutcomes(scan).map((bodies) => sameOutcome(scan, ledger, bodies)),
    ...scan.all('branch').flatMap((branch) => (isTable(scan, branch) ? table(scan, ledger, branch) : [])),
  ];
}

function copiedBlock(scan: FunctionScan, ledger: Ledger, repeat: Repeat): Excess[] {
  const { copies } = repeat;
  const saving = joinCopies(scan, ledger, repeat);
  if (!saving) return [];
  const clause = (): Prose => repeatClause(scan, repeat);
  return [
    {
      test: 'duplication',
      pattern: 'copied blocks',
      spans: copies,
      ...saving,
      remedy: { technique: 'extract-duplicate', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${linesOf(scan, copies)}), ${differencesOf(scan, repeat)}.` +
        accounting(scan, 'The copies account for', cognitiveIn(scan, copies)),
    },
  ];
}

type Bodies = [Block, ...Block[]];

/** Brief arms that do the very same: two of one branch, or three anywhere in one nest of branches. */
function sameOutcomes(scan: FunctionScan): Bodies[] {
  const nests = new Map<Node | undefined, Node>();
  const outcomes = scan.all('block').flatMap((body) => {
    const owner = statementOwning(body);
    if (owner?.kind !== 'branch' && owner?.kind !== 'switch') return [];
    const nest = nests.get(owner.parent) ?? owner;
    nests.set(body, nest);
    const doesWork = body.statements.some((statement) => statement.kind !== 'exit' && scan.sizeOf(statement));
    if (!doesWork || !isBrief(scan, body)) return [];
    return { body, owner, key: `${nest.start} ${codeKey(scan.outline, body.statements)}` };
  });
  return [...groupedBy(outcomes, ({ key }) => key).values()]
    .filter(
      (same) => same.length > 2 || (same[0].owner === same[1]?.owner && same[0].owner.kind === 'branch'),
    )
    .map(([first, ...others]) => [first.body, ...others.map(({ body }) => body)]);
}

function sameOutcome(scan: FunctionScan, ledger: Ledger, bodies: Bodies): Excess {
  const [first, ...others] = bodies;
  const areAbreast = others.every((body) => statementOwning(body)?.parent === statementOwning(first)?.parent);
  const cure = areAbreast ? 'one condition could do for them all' : 'a change to it has to be made in each';
  const clause = (): Prose =>
    `${some(bodies.length, 'branch', 'branches')} do the same thing, ${quote(scan, first.statements[0] ?? first)}`;
  return {
    test: 'duplication',
    pattern: 'arms that agree',
    spans: bodies.map((body) => body.parent ?? body),
    points: sumOver(others, (body) => ledger.drop(body.parent ?? body).points),
    weight: WEIGHTS.agreeingArms,
    remedy: { technique: 'merge-arms', effort: 1 },
    clause,
    text: () =>
      `${capitalised(clause())} (${linesOf(
        scan,
        bodies.map((body) => body.statements[0] ?? body),
      )}), so ${cure}.`,
  };
}

const FEWEST_ROWS = 4;
const LEAST_ROW_SHARE = 2 / 3;

/** The arms of a ladder that differ from its last in nothing but their literals. */
function rowsOf(scan: FunctionScan, { arms }: Branch): Node[] {
  const rows = arms.filter(({ body }) => body.statements.length === 1 && isBrief(scan, body));
  const alike = groupedBy(rows, (arm) =>
    codeKey(scan.outline, [arm.condition, ...arm.body.statements], maskOf(scan.within(arm, 'literal'))),
  );
  return (
    [...alike.values()].find(
      (same) => same.length >= FEWEST_ROWS && same.length / arms.length >= LEAST_ROW_SHARE,
    ) ?? []
  );
}

function isTable(scan: FunctionScan, branch: Branch): boolean {
  return branch.arms.length >= FEWEST_ROWS && rowsOf(scan, branch).length > 0;
}

function table(scan: FunctionScan, ledger: Ledger, branch: Branch): Excess {
  const rows = rowsOf(scan, branch);
  const clause = (): Prose =>
    `${some(rows.length, 'arm')} of the ladder that starts with ${quote(scan, branch.arms[0].condition)} differ only in their values`;
  return {
    test: 'duplication',
    pattern: 'table written as code',
    spans: rows,
    points: sumOver(rows.slice(1), (row) => ledger.drop(row).points),
    weight: WEIGHTS.table,
    onlyMoves: true,
    remedy: { technique: 'lookup-table', effort: 2 },
    clause,
    text: () =>
      `${capitalised(clause())} (${rangeOf(scan, branch)}), which makes them rows of a table.` +
      accounting(scan, 'They account for', cognitiveIn(scan, rows)),
  };
}
