import type { Name, Node } from '../../outline/nodes';
import { codeLineCount } from '../../outline/tokens';
import { ancestors, bare, findAll, isCompound, someNode } from '../../outline/walk';
import { detailIn, FEWEST_STEPS, isStatement, mixedLevelsIn, type Story } from '../../patterns/levels';
import { stepsIn } from '../../patterns/sections';
import { linesOf, named, type Site } from '../../patterns/site';
import { namesSetBy } from '../../semantics/changes';
import { looseJumpsIn, returnsIn } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { stateChangesIn } from '../../semantics/state';
import { sole } from '../../text/collections';
import { atRange, code } from '../../text/prose';
import { contains, spanOver } from '../../text/span';
import { isProbablyPure } from '../purity';
import type { Diagnostic, FindingRule } from '../rule';

export const mixedLevels: FindingRule = {
  id: 'mixed-levels',
  title: 'Mixed levels',
  explanation:
    'A function reads well when its lines are all about equally far from the machine. Where named steps give way to indexes and arithmetic, a reader has to work out what the detail is for, and then find the way back to the story.',
  remedy: 'Move the detail into a function of its own, named for what it achieves.',
  notWhen: 'The detail is the point of the function, or needs so many variables that a call would be longer.',
  example: {
    language: 'python',
    code: `def send_invoice(order):
    invoice = draw_up(order)
    check = 0
    for place, digit in enumerate(invoice.digits):
        check += digit * (place + 1)
    stamp(invoice, check)
    post(invoice)`,
  },
  weight: 4,
  inFunction: (site) => (site.fn.parent ? [...detailAmongSteps(site), ...buriedWork(site)].slice(0, 1) : []),
};

const BURIED_LINES = 9;

function storyAt(site: Site): Story {
  return { ...site, isPure: (call) => isProbablyPure(site, call) };
}

function detailAmongSteps(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const found = mixedLevelsIn(storyAt(site));
  if (!found) return [];
  const { names, details } = found;
  const [first] = details;
  const height = codeLineCount(outline, first);
  return [
    {
      about: 'steps',
      text: `${code(fn.name)} calls named steps (${named(names, 3)}), but ${atRange(outline.lines.rangeOf(first))} spell one out in detail.`,
      lines: linesOf(outline, details),
      size: height,
      isMinor: height < BURIED_LINES || names.size === FEWEST_STEPS,
    },
  ];
}

/** The one variable that these statements work out for what follows, if they change nothing else. */
function soleResultOf(site: Site, run: Node[]): Name | undefined {
  const span = spanOver(run);
  const scopes = scopesOf(site.outline);
  const written = run
    .flatMap((statement) => findAll(statement, 'name'))
    .filter(({ access }) => access !== 'read');
  const variables = [...new Set(written.flatMap((name) => scopes.variableOf(name) ?? []))];
  const isSealed =
    variables.every(({ declaration }) => contains(span, declaration)) &&
    !looseJumpsIn(run).length &&
    run.every((statement) => !returnsIn(statement).length && !stateChangesIn(site, statement).length);
  const results = variables.filter(({ references }) => references.some(({ start }) => start >= span.end));
  return isSealed ? sole(results)?.declaration : undefined;
}

/** The statement after a step, if it only puts the last touch to one of the step's variables. */
function closingOf(step: readonly Node[], statements: Node[]): Node[] {
  const next = statements.find(({ start }) => start >= spanOver(step).end);
  const own = step.flatMap((statement) => findAll(statement, 'name')).filter(({ reach }) => reach);
  const [set] = next ? namesSetBy(bare(next)) : [];
  return next && own.some(({ text }) => text === set?.text) ? [next] : [];
}

/** An algorithm with decisions of its own, inside a loop that is about something else. */
function buriedWork(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const blocks = findAll(fn, 'block').filter((block) =>
    [...ancestors(block)].some((above) => above.kind === 'loop' && above.form === 'each'),
  );
  return blocks.flatMap(({ statements }) =>
    stepsIn(outline, statements).flatMap((step) => {
      const last = bare(step.at(-1) ?? step[0]);
      const run = [...step, ...closingOf(step, statements)];
      const span = spanOver(run);
      const height = codeLineCount(outline, span);
      if (height < BURIED_LINES || run.length === statements.length || !isCompound(last)) return [];
      const decides = findAll(last, 'branch').some((branch) => branch !== last);
      const acts = someNode(last, (node) => node.kind === 'call' && isStatement(node));
      const result = decides && !acts && detailIn(storyAt(site), last) > 0 && soleResultOf(site, run);
      if (!result) return [];
      return {
        about: result.text,
        text: `Inside a loop of ${code(fn.name)}, ${atRange(outline.lines.rangeOf(span))} only work out ${code(result.text)}, and the rest needs none of that detail.`,
        lines: linesOf(outline, [span]),
        size: height,
      };
    }),
  );
}
