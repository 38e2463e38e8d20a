// Accidental by demonstration: what the steps towards the simplest form took off a copy.
import type { Node } from '../../outline/nodes';
import type { RouteStep } from '../../search/route';
import type { TechniqueId } from '../../techniques/catalogue';
import { appendTo, sumOver } from '../../text/collections';
import { capitalised, type Prose } from '../../text/prose';
import { contains, overlaps, type Span } from '../../text/span';
import type { Excess } from '../clue';
import type { EvidenceTest } from '../model';
import type { FunctionScan } from '../scan';
import { rowsIn } from '../shapes';
import { linesOf, nameOf } from '../wording';

type Fault = [test: EvidenceTest, pattern: string, clause: Prose];

/** Each clause has to hold wherever its technique applies. */
const FAULTS: Partial<Record<TechniqueId, Fault>> = {
  'guard-clause': ['nesting', 'wrapped body', 'a check wraps code that could follow an early exit'],
  'remove-else': ['nesting', 'needless else', 'an `else` adds a level that is not needed'],
  'collapse-ifs': ['nesting', 'split conditions', 'one decision is written as several tests'],
  'let-else': ['nesting', 'wrapped body', 'unwrapping a value takes more than a `let … else`'],
  'optional-chain': ['nesting', 'checks along a path', 'a missing value is checked for by hand'],
  'unnest-ternaries': ['nesting', 'nested ternaries', 'conditional expressions are nested in one another'],
  'async-await': ['nesting', 'callback pyramid', 'steps that run in turn are written as callbacks'],
  'extract-predicate': ['nesting', 'unnamed question', 'a block only answers a yes-or-no question'],
  'question-mark': [
    'errors',
    'failures passed on by hand',
    'a failure is passed on by hand, where `?` would do',
  ],
  'merge-arms': ['duplication', 'arms that agree', 'several branches do the same thing'],
  'hoist-common-code': [
    'duplication',
    'common code in branches',
    'branches repeat code that they could share',
  ],
  'lookup-table': ['duplication', 'table written as code', 'branches differ only in their values'],
  'range-table': ['duplication', 'table written as code', 'branches differ only in their bounds and values'],
  'copies-to-loop': ['duplication', 'copied blocks', 'one step is written out for each of several values'],
  'extract-duplicate': ['duplication', 'copied blocks', 'nearly the same code is written more than once'],
  'extract-component': ['sequence', 'crowded markup', 'a part of the markup could be a component'],
  'split-loop': ['sequence', 'several jobs in one loop', 'one loop works out several unrelated results'],
  'membership-test': [
    'boilerplate',
    'long-hand conditions',
    'one value is compared with one constant after another',
  ],
  'simplify-booleans': ['boilerplate', 'long-hand conditions', 'a condition is written the long way round'],
  'ladder-to-switch': [
    'boilerplate',
    'ladder on one value',
    'a chain of tests asks about one value again and again',
  ],
  'chain-ifs': ['boilerplate', 'ladder on one value', 'separate `if`s test cases that exclude one another'],
  'for-each': ['boilerplate', 'hand-written loop', 'an index is used to fetch each item'],
  'any-all': ['boilerplate', 'hand-written loop', 'a loop only asks whether any or all items pass a test'],
  'find-loop': ['boilerplate', 'hand-written loop', 'a loop only searches for an item'],
  'collect-loop': [
    'boilerplate',
    'hand-written loop',
    'a loop builds a value that one expression could give',
  ],
  'remove-dead-code': ['state', 'dead code', 'some code has no effect'],
  'drop-redundant-test': ['state', 'repeated tests', 'a test asks what earlier code has already settled'],
  'lift-condition': ['state', 'repeated tests', 'tests of one value are scattered over several places'],
  'replace-flag': ['state', 'progress flags', 'a variable only records which way the code went'],
  'return-early': [
    'state',
    'result variable',
    'a result is kept in a variable when it could be returned at once',
  ],
};
const OTHER_FAULT: Fault = ['boilerplate', 'long-hand code', 'there is a simpler way to write the code'];

/** So many tokens less are worth a cognitive point. */
const TOKENS_PER_POINT = 15;

type Steps = [RouteStep, ...RouteStep[]];

/** One piece for each technique. Their points add up to what the whole route removes. */
export function removedBy(scan: FunctionScan, route: readonly RouteStep[]): Excess[] {
  const byTechnique = new Map<string, Steps>();
  let opener: RouteStep | undefined;
  for (const step of route) {
    // A step that opens the way is credited with what it makes possible.
    appendTo(byTechnique, (opener && !step.isDirect ? opener : step).technique.id, step);
    if (step.technique.stage === 'open') opener ??= step;
  }
  const excesses = [...byTechnique.values()].map((steps) => excessOf(scan, steps));
  let added = sumOver(excesses, ({ points }) => Math.max(0, -points));
  for (const excess of excesses.sort((a, b) => b.points - a.points)) {
    const repaid = Math.min(added, Math.max(0, excess.points));
    added -= repaid;
    excess.points = Math.max(0, excess.points) - repaid;
  }
  return excesses;
}

function excessOf(scan: FunctionScan, steps: Steps): Excess {
  const [{ technique, sites, isDirect }] = steps;
  const id = technique.id as TechniqueId;
  const [test, pattern, fault] = FAULTS[id] ?? OTHER_FAULT;
  const points = sumOver(steps, (step) => step.points);
  const places = isDirect ? sites.map((site) => placeOf(scan, site)) : sites;
  const isPyramid = id === 'guard-clause' && isDirect && areNested(places);
  const what = isPyramid ? 'checks are nested where they could follow one another' : fault;
  const where = (): Prose => {
    const name = places[0] && shortNameOf(scan, places[0]);
    return name ? `, ${new Set(places).size > 1 ? 'first ' : ''}at ${name}` : '';
  };
  return {
    test,
    pattern: isPyramid ? 'guard pyramid' : pattern,
    // What a check wraps is not at fault.
    spans: test === 'nesting' ? places.map(({ start }) => ({ start, end: start + 1 })) : sites,
    points,
    worth:
      points +
      Math.max(
        0,
        sumOver(steps, ({ tokens }) => tokens),
      ) /
        TOKENS_PER_POINT,
    isMeasured: true,
    // A switch has the paths of its ladder, though it is charged less for them.
    isMild:
      id === 'ladder-to-switch' ||
      (technique.stage === 'join' && sites.every((site) => isInRows(scan, site))),
    remedy: { technique: id, effort: technique.stage === 'remove' ? 1 : 2 },
    clause: () => (isDirect ? what + where() : `after other steps, ${what}`),
    text: () =>
      isDirect
        ? `${capitalised(what)}${where()} (${linesOf(scan, places)}).`
        : `Once other steps are made, ${what} (near ${linesOf(scan, sites)}).`,
  };
}

/** The first decision in the site, or the one whose test it is, or else its first statement. */
function placeOf(scan: FunctionScan, site: Span): Node | Span {
  const { lines } = scan.outline;
  const startsIn = ({ start }: Node): boolean => site.start <= start && start < site.end;
  const line = lines.lineAt(site.start);
  const statement = scan.statements.find(startsIn);
  const around = scan.decisions.findLast((node) => contains(node, site) && lines.lineAt(node.start) === line);
  return scan.decisions.find(startsIn) ?? statement ?? around ?? site;
}

function shortNameOf(scan: FunctionScan, place: Node | Span): Prose | undefined {
  const name = 'kind' in place ? nameOf(scan, place) : undefined;
  return name?.startsWith('a long ') ? undefined : name;
}

function areNested(places: Span[]): boolean {
  return places.some((outer) => places.some((inner) => inner !== outer && contains(outer, inner)));
}

function isInRows(scan: FunctionScan, site: Span): boolean {
  return rowsIn(scan).some((rows) => rows.some((row) => overlaps(row, site)));
}
