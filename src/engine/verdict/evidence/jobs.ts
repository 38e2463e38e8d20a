// Parts that deserve functions of their own. Moving them removes little, so no search for the simplest form shows them.
import type { RunFlow } from '../../language/run';
import type { Node } from '../../outline/nodes';
import { remembered } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { armsOf, isInWideDispatch, isWideDispatch } from '../../patterns/dispatch';
import { mixedLevelsIn } from '../../patterns/levels';
import { sectionsOf } from '../../patterns/sections';
import { flowOf } from '../../semantics/run-flow';
import { largest, sumOver } from '../../text/collections';
import { capitalised, code, listOf, type Prose } from '../../text/prose';
import { overlaps } from '../../text/span';
import type { Excess } from '../clue';
import { engineAround } from '../loops';
import { runOf } from '../repeats';
import type { FunctionScan } from '../scan';
import { forksIn, guardPointsIn } from '../shapes';
import { cognitiveIn, linesOf, nameOf, rangeOf, sample, some, spelled } from '../wording';

/** A part that could be a function: it has decisions and variables of its own, and hands little back. */
interface Job {
  node: Node;
  flow: RunFlow;
}

/** A part with more of the points is the function itself and not a job in it. */
const LARGEST_PART = 0.7;
/** A part that reads more is woven into the function, and no helper could take it. */
const MOST_INPUTS = 9;
const MOST_OUTPUTS = 6;
const FEWEST_FORKS = 2;
/** Every arm of a dispatch stands alone, so only one that outgrows the table counts. */
const FEWEST_FORKS_IN_ARM = 4;
const MOST_TRIED = 40;
const DEEPEST = 10;
/** So many points of side work are too many, whatever else the function is. */
const CROWDED = 20;
/** One or two levels are the loops that lead to the work. */
const BURIED_FROM = 3;
const FEWEST_SECTIONS = 3;
/** In terms: about five statements. */
const LONG_PART = 35;

/** Any of these makes a function mixed. The plainest sign comes first. */
export function crowdingIn(scan: FunctionScan): Excess | undefined {
  const jobs = jobsIn(scan);
  const load = sumOver(jobs, ({ node }) => cognitiveIn(scan, [node]) - guardPointsIn(scan, node));
  return (
    commentedSections(scan) ??
    procedureArms(scan) ??
    mixedLevels(scan) ??
    (load >= CROWDED ? separateJobs(scan) : undefined)
  );
}

const MOVING = { test: 'sequence', points: 0, worth: 0, onlyMoves: true } as const;

function commentedSections(scan: FunctionScan): Excess | undefined {
  const headed = sectionsOf(scan.outline, scan.subject.fn.body).filter(({ heading }) => heading.length);
  const sections = headed.filter((section) => forksIn(scan, section) || scan.sizeOf(section) >= LONG_PART);
  if (sections.length < FEWEST_SECTIONS) return undefined;
  const clause = (): Prose =>
    `${some(sections.length, 'section')} stand under comments, and could be functions with names`;
  return {
    ...MOVING,
    spans: sections,
    pattern: 'several jobs in one body',
    remedy: { technique: 'storify', effort: 2 },
    clause,
    text: () =>
      `${capitalised(some(sections.length, 'section'))} (${linesOf(scan, sections)}) each stand under a comment. As functions with names, they could be read one at a time.`,
  };
}

function procedureArms(scan: FunctionScan): Excess | undefined {
  const dispatches = [...scan.all('switch'), ...scan.all('branch')].filter((node) => armsOf(node).length > 2);
  const found = dispatches.map((node) => ({
    node,
    arms: armsOf(node).filter(
      ({ body }) => scan.sizeOf(body) >= LONG_PART && forksIn(scan, body) > 1 && jobOf(scan, body),
    ),
  }));
  const most = largest(found, ({ arms }) => arms.length);
  if (!most || most.arms.length < FEWEST_SECTIONS) return undefined;
  const { node, arms } = most;
  const clause = (): Prose =>
    `${some(arms.length, 'branch', 'branches')} of ${nameOf(scan, node)} are each a whole procedure`;
  return {
    ...MOVING,
    spans: arms.map(({ body }) => body),
    pattern: 'arms that are procedures',
    remedy: { technique: 'extract-cases', effort: 2 },
    clause,
    text: () => `${capitalised(clause())} (${linesOf(scan, arms)}), which hides the choice between them.`,
  };
}

function mixedLevels(scan: FunctionScan): Excess | undefined {
  const found = scan.subject.fn.parent && mixedLevelsIn(scan.subject);
  const details = found?.details.filter((detail) => scan.decisionsIn(detail)) ?? [];
  if (!found || !details.length) return undefined;
  const clause = (): Prose =>
    `low-level detail stands among named steps such as ${sample([...found.names].slice(0, 2).map((name) => code(name)))}`;
  return {
    ...MOVING,
    spans: details,
    pattern: 'mixed levels',
    remedy: { technique: 'extract-function', effort: 2 },
    clause,
    text: () => `${capitalised(clause())} (${listOf(details.map((detail) => rangeOf(scan, detail)))}).`,
  };
}

/** The heaviest parts that stand alone and do not overlap, in source order. */
const jobsIn = remembered((scan: FunctionScan): Job[] => {
  const { fn, metrics } = scan.subject;
  const bodies = scan.all('block').filter((block) => block !== fn.body && block.statements.length > 1);
  const parts = [...new Set([...scan.statements, ...bodies])]
    .filter((node) => scan.depthOf(node) <= DEEPEST && !isWideDispatch(node))
    .filter(
      (node) =>
        forksIn(scan, node) >= (isInWideDispatch(runOf(node)[0]) ? FEWEST_FORKS_IN_ARM : FEWEST_FORKS),
    )
    .map((node) => ({ node, points: cognitiveIn(scan, [node]) }))
    .filter(({ points }) => points <= LARGEST_PART * metrics.cognitive)
    .sort((a, b) => b.points - a.points);
  const jobs: Job[] = [];
  for (const { node } of parts.slice(0, MOST_TRIED)) {
    const job = !jobs.some((other) => overlaps(other.node, node)) && jobOf(scan, node);
    if (job) jobs.push(job);
  }
  return jobs.sort((a, b) => a.node.start - b.node.start);
});

function jobOf(scan: FunctionScan, node: Node): Job | undefined {
  const state = engineAround(scan, [node])?.state ?? [];
  if (scan.mentionsIn(node).some(({ place, access }) => access !== 'read' && state.includes(place)))
    return undefined;
  const flow = flowOf(scan.outline, runOf(node));
  const { inputs, outputs, mentions } = flow;
  const hasOwnVariable = [...mentions.keys()].some((variable) => !inputs.includes(variable));
  return hasOwnVariable && inputs.length <= MOST_INPUTS && outputs.length <= MOST_OUTPUTS
    ? { node, flow }
    : undefined;
}

export function separateJobs(scan: FunctionScan): Excess | undefined {
  const jobs = jobsIn(scan);
  const [first, second] = jobs;
  if (!first) return undefined;
  const nodes = jobs.map(({ node }) => node);
  const claim = second ? 'could each be a function of its own' : 'could be a function of its own';
  return {
    ...MOVING,
    spans: nodes,
    pattern: second ? 'several jobs in one body' : 'a job without a name',
    remedy: { technique: 'extract-function', effort: 2 },
    clause: () =>
      `${second ? `${some(jobs.length, 'part')}, starting with ` : ''}${nameOf(scan, first.node)}${second ? ',' : ''} ${claim}`,
    text: () =>
      `${capitalised(sample(nodes.map((node) => `${nameOf(scan, node)} (${rangeOf(scan, node)})`)))} ${claim}${second ? '' : `: it ${tiesOf(first.flow)}`}.`,
  };
}

/** How much of the points for depth a reviewer would hold against a part that only has to move. */
const BURIED_WORTH = 0.5;

export function buriedSteps(scan: FunctionScan): Excess[] {
  return jobsIn(scan).flatMap(({ node }) => {
    const depth = scan.depthOf(runOf(node)[0]);
    if (depth < BURIED_FROM) return [];
    const points = scan.pointsForDepthAround(node);
    const clause = (): Prose =>
      `${nameOf(scan, node)} is a step of its own, buried ${spelled(depth)} levels deep`;
    return {
      test: 'sequence',
      pattern: 'buried steps',
      spans: [node],
      points,
      worth: BURIED_WORTH * points,
      remedy: { technique: 'extract-function', effort: 2 },
      clause,
      text: () =>
        `${capitalised(clause())} (${rangeOf(scan, node)}). As a function it would start at no depth.`,
    };
  });
}

function tiesOf({ inputs, outputs }: RunFlow): Prose {
  const namesOf = (variables: readonly Variable[]): Prose => sample(variables.map(({ name }) => code(name)));
  const uses = inputs.length ? namesOf(inputs) : 'none of the variables before it';
  return `needs ${uses}${outputs.length ? `, and sets ${namesOf(outputs)}` : ''}`;
}
