import { spellingsFor } from '../../language/language';
import type { Block, Call, Name, Node } from '../../outline/nodes';
import { codeLineCount } from '../../outline/tokens';
import { ancestors, bare, findAll, isCompound, someNode, walkOwn } from '../../outline/walk';
import { isLogging } from '../../patterns/logging';
import { statementsOf, stepsIn } from '../../patterns/sections';
import { linesOf, named, type Site } from '../../patterns/site';
import { namesSetBy } from '../../semantics/changes';
import { alwaysExits, looseJumpsIn, returnsIn } from '../../semantics/exits';
import { scopesOf } from '../../semantics/scopes';
import { stateChangesIn } from '../../semantics/state';
import { sole, sumOver } from '../../text/collections';
import { sayingOnly } from '../../text/names';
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

const FEWEST_STEPS = 3;
const BURIED_LINES = 9;
const ARITHMETIC = /^(?:[-+*/%&|^]|<<|>>>?|\/\/|\*\*)=?$/;
const handlesPieces = sayingOnly(
  'sub ?str(?:ing)?|slice|(?:last )?index(?: of)?|char(?: code)? at|strpos|ord|chr|pad \\w+|[lr]just|zfill|gsub|explode|implode|join|len|strlen|count|range|abs|min|max|round|floor|each(?: \\w+)*|for each|times|push|append|add|put|mem(?:cpy|set|move)|\\w* ?(?:m|re|c)alloc|free|chars|bytes|iter(?: mut)?',
);

function isOnPieces({ outline }: Site, { name }: Call): boolean {
  return handlesPieces(name) || spellingsFor(outline).stringOperation.test(name);
}

/** It calls on the program's own vocabulary, rather than on strings, numbers and collections. */
function isNamedWork(site: Site, node: Node): node is Call {
  if (node.kind !== 'call' || node.form !== 'call' || !node.name) return false;
  const isAccessor = node.receiver !== undefined && !node.arguments.length && !isStatement(node);
  return (
    !isAccessor && !isOnPieces(site, node) && !isLogging(node, site.outline) && !isProbablyPure(site, node)
  );
}

function isStatement({ parent }: Node): boolean {
  return parent?.kind === 'statement' || parent?.kind === 'suspend' || parent?.kind === 'propagate';
}

function detailIn(site: Site, statement: Node): number {
  let count = 0;
  walkOwn(statement, (node) => {
    const isSum = (node.kind === 'binary' || node.kind === 'assignment') && ARITHMETIC.test(node.operator);
    const isPlace = node.kind === 'index' && !node.children.some(isText);
    count += Number(isSum || isPlace || (node.kind === 'call' && isOnPieces(site, node)));
    return !isLogging(node, site.outline);
  });
  return count;
}

function isText(node: Node): boolean {
  return node.kind === 'literal' && node.form === 'string';
}

function repeats(statement: Node): boolean {
  const isBlockCall = (node: Node): boolean =>
    node.kind === 'call' && /each|times/i.test(node.name) && node.children.at(-1)?.kind === 'function';
  return someNode(statement, (node) => node.kind === 'loop' || isBlockCall(node));
}

/** A check that leaves belongs to any level. */
function isGuard(statement: Node): boolean {
  return statement.kind === 'branch' && !statement.otherwise && alwaysExits(statement.arms[0].body);
}

function stepIn(site: Site, statement: Node): Call | undefined {
  const head = statement.kind === 'branch' && isGuard(statement) ? statement.arms[0].init : statement;
  if (!head || isCompound(head) || repeats(head) || detailIn(site, head) > 1) return undefined;
  return findAll(head, 'call').find((call) => isNamedWork(site, call));
}

/** The statements of the body, or of the `try` or `with` that is all of it. */
function storyOf(body: Block): Node[] {
  const only = sole(statementsOf(body));
  return statementsOf(only?.kind === 'try' || only?.kind === 'region' ? only.body : body);
}

function detailAmongSteps(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const steps: Call[] = [];
  const stretches: Node[][] = [[]];
  for (const statement of storyOf(fn.body)) {
    const step = stepIn(site, statement);
    if (step) steps.push(step);
    if (step) stretches.push([]);
    else if (!isGuard(statement) && statement.kind !== 'exit') stretches.at(-1)?.push(statement);
  }
  const isDetail = (run: Node[]): boolean =>
    !run.some((statement) => someNode(statement, (node) => isNamedWork(site, node))) &&
    (run.some(repeats) || run.length > 2) &&
    sumOver(run, (statement) => detailIn(site, statement)) >= (run.some(repeats) ? 2 : 4);
  const details = stretches.filter(isDetail).map(spanOver);
  const rest = stretches.filter((run) => !isDetail(run)).flat();
  const names = new Set(steps.map(({ name }) => name));
  const [first] = details;
  if (!first || names.size < FEWEST_STEPS + details.length - 1) return [];
  // With much else going on, the steps are no story to interrupt.
  if (sumOver(rest, (statement) => codeLineCount(outline, statement)) > steps.length) return [];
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
      const result = decides && !acts && detailIn(site, last) > 0 && soleResultOf(site, run);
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
