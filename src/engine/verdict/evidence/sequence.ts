// Essential when each step needs the one before; accidental when one body holds jobs that share little.
import type { RunFlow } from '../../language/run';
import type { Block, Node } from '../../outline/nodes';
import type { Variable } from '../../outline/variable';
import { isInWideDispatch, isWideDispatch } from '../../patterns/dispatch';
import { flowOf } from '../../semantics/run-flow';
import { groupedBy, largest, sumOver } from '../../text/collections';
import { capitalised, code, type Prose } from '../../text/prose';
import { overlaps, spansWithin } from '../../text/span';
import { WEIGHTS, type Clue, type Excess } from '../clue';
import type { Ledger } from '../ledger';
import { engineAround } from '../loops';
import { runOf } from '../repeats';
import type { FunctionScan, Mention } from '../scan';
import { forksIn, guardsIn } from '../shapes';
import { accounting, cognitiveIn, linesOf, nameOf, rangeOf, sample, some, spelled } from '../wording';

/** A part that could be a function: it has decisions and variables of its own, and hands little back. */
interface Job {
  node: Node;
  flow: RunFlow;
}

/** A part with more of the decisions, or of the burden, is the function itself and not a job in it. */
const LARGEST_PART = 0.65;
const HEAVIEST_PART = 0.7;
/** A part that reads more is woven into the function, and no helper could take it. */
const MOST_INPUTS = 9;
const MOST_OUTPUTS = 6;
const FEWEST_FORKS = 2;
const FEWEST_FORKS_IN_ARM = 4;
const MOST_TRIED = 40;
const LEAST_WORTH = 3;
const DEEPEST = 10;
/** So many points of side work any function can carry. */
const TOLERATED = 12;
/** One or two levels are the loops that lead to the work. */
const BURIED_FROM = 3;

export function sequenceExcess(scan: FunctionScan, ledger: Ledger): Excess[] {
  const parts = partsOf(scan);
  const deep = parts.filter(
    (node) => scan.depthOf(runOf(node)[0]) >= BURIED_FROM && ledger.depthAt(node) >= BURIED_FROM,
  );
  const buried = jobsAmong(scan, deep, (node) => ledger.depthAt(node) * scan.decisionsIn(node));
  const steps = buried.map((job) => buriedStep(scan, ledger, job));
  const most = HEAVIEST_PART * ledger.left(scan.subject.fn.body);
  const jobs = jobsAmong(scan, parts, (node) => (ledger.left(node) <= most ? ledger.left(node) : 0));
  return [...steps, ...separateJobs(scan, ledger, jobs)];
}

function partsOf(scan: FunctionScan): Node[] {
  const { body } = scan.subject.fn;
  const most = LARGEST_PART * scan.decisionsIn(body);
  const bodies = scan.all('block').filter((block) => block !== body && block.statements.length > 1);
  return [...new Set([...scan.statements, ...bodies])].filter(
    (node) =>
      scan.depthOf(node) <= DEEPEST &&
      scan.decisionsIn(node) <= most &&
      forksIn(scan, node) >= fewestForks(node) &&
      !isWideDispatch(node),
  );
}

/** The worthiest parts that stand alone and do not overlap, in source order. */
function jobsAmong(scan: FunctionScan, parts: Node[], worthOf: (part: Node) => number): Job[] {
  const ranked = parts.map((node) => ({ node, worth: worthOf(node) })).sort((a, b) => b.worth - a.worth);
  const jobs: Job[] = [];
  for (const { node, worth } of ranked.slice(0, MOST_TRIED)) {
    if (worth < LEAST_WORTH || jobs.some((job) => overlaps(job.node, node)) || movesEngine(scan, node))
      continue;
    const flow = flowOf(scan.outline, runOf(node));
    if (isLooselyTied(flow) && hasOwnVariable(flow)) jobs.push({ node, flow });
  }
  return jobs.sort((a, b) => a.node.start - b.node.start);
}

/** Every arm of a dispatch stands alone, so only one that outgrows the table counts. */
function fewestForks(node: Node): number {
  return isInWideDispatch(runOf(node)[0]) ? FEWEST_FORKS_IN_ARM : FEWEST_FORKS;
}

function movesEngine(scan: FunctionScan, node: Node): boolean {
  const state = engineAround(scan, [node])?.state ?? [];
  return scan.mentionsIn(node).some(({ place, access }) => access !== 'read' && state.includes(place));
}

function isLooselyTied({ inputs, outputs }: RunFlow): boolean {
  return inputs.length <= MOST_INPUTS && outputs.length <= MOST_OUTPUTS;
}

function hasOwnVariable({ mentions, inputs }: RunFlow): boolean {
  return [...mentions.keys()].some((variable) => !inputs.includes(variable));
}

function buriedStep(scan: FunctionScan, ledger: Ledger, { node, flow }: Job): Excess {
  const saving = ledger.hoist(node, 1);
  const depth = spelled(scan.depthOf(runOf(node)[0]));
  const clause = (): Prose => `${nameOf(scan, node)} is a step of its own, buried ${depth} levels deep`;
  return {
    test: 'sequence',
    pattern: 'buried steps',
    spans: [node],
    points: saving.points,
    weight: WEIGHTS.buriedStep,
    remedy: { technique: 'extract-function', effort: 2 },
    clause,
    text: () =>
      `${capitalised(clause())} (${rangeOf(scan, node)}): it ${tiesOf(flow)}.` +
      accounting(scan, 'Starting it at no depth would save', saving.cognitive),
  };
}

function namesOf(variables: readonly Variable[]): Prose {
  return sample(variables.map(({ name }) => code(name)));
}

function tiesOf({ inputs, outputs }: RunFlow): Prose {
  const reads = inputs.length ? namesOf(inputs) : 'none of the function’s variables';
  return `reads ${reads}, and hands ${outputs.length ? `back ${namesOf(outputs)}` : 'nothing back'}`;
}

function separateJobs(scan: FunctionScan, ledger: Ledger, jobs: Job[]): Excess[] {
  const nodes = jobs.map(({ node }) => node);
  // Guards are forgotten once passed, wherever they stand.
  const guards = nodes.flatMap((node) => spansWithin(guardsIn(scan), node));
  const points =
    sumOver(nodes, (node) => ledger.left(node)) - sumOver(guards, (guard) => ledger.left(guard)) - TOLERATED;
  if (points <= 0) return [];
  const isOne = jobs.length === 1;
  const names = (): Prose =>
    sample(
      nodes.map((node) => nameOf(scan, node)),
      2,
    );
  return [
    {
      test: 'sequence',
      pattern: 'several jobs in one body',
      spans: nodes,
      points,
      weight: WEIGHTS.separateJobs,
      onlyMoves: true,
      remedy: { technique: isOne ? 'extract-function' : 'storify', effort: 2 },
      clause: () => `${names()} ${isOne ? 'is a job of its own' : 'are separate jobs in one body'}`,
      text: () =>
        jobsText(scan, jobs) +
        accounting(
          scan,
          isOne ? 'A function of its own would take over' : 'Functions of their own would take over',
          cognitiveIn(scan, nodes),
        ),
    },
  ];
}

function jobsText(scan: FunctionScan, jobs: Job[]): Prose {
  const names = sample(jobs.map(({ node }) => `${nameOf(scan, node)} (${rangeOf(scan, node)})`));
  const [only, second] = jobs;
  if (only && !second) return `${capitalised(names)} is a job of its own: it ${tiesOf(only.flow)}.`;
  const handed = jobs.flatMap(({ flow }) => flow.outputs);
  const ties = handed.length ? `hand on ${namesOf(handed)}` : 'assign no variable that later code reads';
  return `${capitalised(some(jobs.length, 'job'))} share this body and ${ties}: ${names}.`;
}

const SHORTEST_CHAIN = 4;

/** A statement, with the variable through which it rests on an earlier one. */
interface Link {
  statement: Node;
  through?: Mention;
  before?: Link;
  length: number;
}

export function sequenceCore(scan: FunctionScan): Clue[] {
  const main = scan.all('block').filter((block) => 2 * scan.sizeOf(block) > scan.terms.length);
  const block = largest(main, ({ statements }) => statements.length);
  const chain = block ? longestChain(scan, block) : [];
  const places = [...new Set(chain.flatMap(({ through }) => through?.place ?? []))];
  if (chain.length < SHORTEST_CHAIN || places.length < SHORTEST_CHAIN - 1) return [];
  const steps = chain.map(({ statement }) => statement);
  const path = (): Prose => {
    const names = places.map((place) => code(place));
    return `from ${names[0]} through ${sample(names.slice(1, -1))} to ${names.at(-1)}`;
  };
  return [
    {
      test: 'sequence',
      pattern: 'sequential orchestration',
      // The order of the steps explains nothing of what goes on inside a large one.
      spans: steps.map((step) =>
        forksIn(scan, step) > 1 ? { start: step.start, end: step.start + 1 } : step,
      ),
      clause: () => `its steps build on one another, ${path()}`,
      text: () =>
        `${capitalised(some(steps.length, 'step'))} (${linesOf(scan, steps)}) build on one another: the data runs ${path()}, which fixes their order.`,
    },
  ];
}

function longestChain(scan: FunctionScan, block: Block): Link[] {
  const setters = new Map<string, Link>();
  const links = block.statements.map((statement) => {
    const mentions = scan.mentionsIn(statement);
    const firsts = [...groupedBy(mentions, ({ place }) => place).values()].map(([first]) => first);
    const reads = firsts.filter(({ place, access }) => access !== 'write' && setters.has(place));
    const through = largest(reads, ({ place }) => setters.get(place)?.length ?? 0);
    const before = through && setters.get(through.place);
    const link = { statement, through, before, length: (before?.length ?? 0) + 1 };
    for (const { place, access } of mentions) if (access !== 'read') setters.set(place, link);
    return link;
  });
  const chain: Link[] = [];
  for (let link: Link | undefined = largest(links, ({ length }) => length); link; link = link.before)
    chain.push(link);
  return chain.reverse();
}
