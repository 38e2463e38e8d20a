import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { ancestors, enclosing, isSelf, someNode, statementAround, walkOwn } from '../../outline/walk';
import { isOnlyTested } from '../../patterns/truth';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { stepOf, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isCallee } from '../../semantics/evaluation';
import { semanticsOf } from '../../semantics/semantics';
import { appendTo, isOneOf } from '../../text/collections';
import { code } from '../../text/prose';
import { contains, spanOver } from '../../text/span';
import { freeNameAmong, namesForPath, ownerOf } from './locals/names';
import { placeFor } from './locals/placing';

const FEWEST_USES = 3;
const FEWEST_STEPS = 3;
const MOST_STEPS = 12;
const FEWEST_WORDS_SAVED = 3;
const MOST_TRIED = 6;

export const nameValue: Technique<'name-value'> = {
  id: 'name-value',
  title: 'Name the long path',
  confidence: 'suggest',
  explanation:
    'When one long path is spelt out again and again, a reader has to compare the copies to be sure that they lead to the same thing. A local says so once, and leaves in view what differs.',
  notWhen:
    'The path is short, something between its uses could change it, or a test has to pass before it is safe to follow.',
  example: {
    language: 'javascript',
    before: `function label(shop, id) {
  const street = shop.orders[id].address.street;
  const town = shop.orders[id].address.town;
  return [street, town, shop.orders[id].address.country];
}
`,
    after: `function label(shop, id) {
  const address = shop.orders[id].address;
  const street = address.street;
  const town = address.town;
  return [street, town, address.country];
}
`,
  },
  runs: 'repeated',
  stage: 'clarify',
  propose: (subject) =>
    subject.language.printer.locals?.holds &&
    stepOf(subject, repeatedPaths(subject), (path) => consider(subject, path)),
};

interface Path {
  steps: number;
  /** Each of its copies in the function, and those that one local is to replace. */
  copies: Node[];
  uses: Node[];
}

const wordsSaved = ({ steps, uses }: Path): number => uses.length * (steps - 1) - steps - 2;

/** Those that are worth a name, best first. */
function repeatedPaths(subject: Subject): Path[] {
  const groups = new Map<string, Node[]>();
  walkOwn(subject.fn.body, (node) => {
    const steps = ownerOf(node) && !isCallee(node) ? stepsOf(subject, node) : undefined;
    if (steps && steps.length >= FEWEST_STEPS) appendTo(groups, steps.join('\n'), node);
  });
  return [...groups]
    .filter(([, copies]) => copies.length >= FEWEST_USES)
    .flatMap(([key, copies]) =>
      byBlock(copies).map((uses) => ({ steps: key.split('\n').filter(Boolean).length, copies, uses })),
    )
    .filter(
      (path) =>
        path.steps >= FEWEST_STEPS &&
        path.uses.length >= FEWEST_USES &&
        wordsSaved(path) >= FEWEST_WORDS_SAVED,
    )
    .sort((a, b) => wordsSaved(b) - wordsSaved(a))
    .slice(0, MOST_TRIED);
}

/** Each copy with the later ones in its block, unless an earlier copy has taken it. */
function byBlock(copies: Node[]): Node[][] {
  const runs: Node[][] = [];
  let block: Node | undefined;
  for (const copy of copies) {
    if (!block || !contains(block, copy)) {
      block = statementAround(copy).parent;
      runs.push([]);
    }
    runs.at(-1)?.push(copy);
  }
  return runs;
}

/** A key for each step of a path that starts at a variable. That of `this` is empty, as it costs nothing to read. */
function stepsOf(subject: Subject, path: Node): string[] | undefined {
  const steps: string[] = [];
  let node = path;
  for (let owner = ownerOf(node); owner; node = owner, owner = ownerOf(node)) {
    const step = stepTo(subject, node);
    if (!step || steps.push(step) > MOST_STEPS) return undefined;
  }
  if (isSelf(node) && textOf(subject.outline, node) !== 'super') return [...steps, ''];
  const variable = node.kind === 'name' ? semanticsOf(subject).variableOf(node) : undefined;
  const isValue =
    variable && !/^\p{Lu}\p{Ll}/u.test(variable.name) && !enclosing(variable.declaration, 'import');
  return isValue ? [...steps, `${variable.name} ${variable.declaration.start}`] : undefined;
}

function stepTo({ outline }: Subject, node: Node): string | undefined {
  if ('optional' in node && node.optional) return undefined;
  if (node.kind === 'member') return `.${node.name}`;
  const keys = node.kind === 'call' ? node.arguments : node.children.slice(1);
  const [key, ...more] = keys;
  if (node.kind === 'call' && (node.form !== 'call' || !/^get(?:\p{Lu}|$)/u.test(node.name)))
    return undefined;
  if (more.length || (key ? !isOneOf(key.kind, 'name', 'literal', 'member', 'unary') : node.kind === 'index'))
    return undefined;
  // A slice is a new list each time.
  if (
    key &&
    node.kind === 'index' &&
    /:/.test(
      textOf(outline, { start: node.object.end, end: key.start }) +
        textOf(outline, { start: key.end, end: node.end }),
    )
  )
    return undefined;
  const said =
    key?.kind === 'literal' && key.value !== undefined
      ? `${key.form} ${key.value}`
      : key && textOf(outline, key);
  return `${node.kind === 'call' ? node.name : ''}[${said ?? ''}]`;
}

function consider(subject: Subject, path: Path): Outcome {
  const { uses } = path;
  const [first] = uses;
  const { locals } = subject.language.printer;
  if (!first || uses.some((use) => needsPath(subject, use))) return undefined;
  if (locals?.narrows && mayLoseNarrowing(subject, path)) return undefined;
  const name = freeNameAmong(subject, namesForPath(first));
  const place = name && placeFor(subject, uses);
  if (!name || !place) return undefined;
  const make = builderFor(subject);
  const type = locals?.booleanType && semanticsOf(subject).typeOf(first).written;
  const editor = new Editor(subject)
    .insertBefore(place.anchor, [make.declare(name, make.of(first), { type })])
    .overwrite(uses, name);
  const summary = `${quoted(subject, first)} is spelt out ${uses.length} times from ${lineOf(subject, first)} on; ${code(name)} says it once.`;
  return editor.offer(summary, {
    span: spanOver([place.anchor, ...uses]),
    assumes: place.assumes,
    gain: { of: 'repetition', points: wordsSaved(path) / 10 },
  });
}

/** It is assigned or deleted, or a string shows its text, as `f"{a.b.c=}"` does. */
function needsPath({ outline }: Subject, use: Node): boolean {
  const { parent } = use;
  const isWritten = [...ancestors(use)].some(
    (above) =>
      above.kind === 'assignment' &&
      above.targets.some((target) => target === use || (contains(target, use) && !ownerOf(target))),
  );
  const text = enclosing(use, 'literal');
  return (
    isWritten ||
    (parent?.kind === 'unary' && !/^(?:[-+~]|typeof)$/.test(parent.operator)) ||
    (parent?.kind === 'other' && /delete|unset|ref|as_pattern|with/.test(parent.syntax)) ||
    (parent?.kind === 'loop' && parent.iterable !== use && parent.condition !== use) ||
    (text !== undefined && /^[^{}]*= *[}!:]/.test(textOf(outline, { start: use.end, end: text.end })))
  );
}

/** A test of the path may tell the type of what it starts from, and the other way round. */
function mayLoseNarrowing(subject: Subject, { copies, uses }: Path): boolean {
  const semantics = semanticsOf(subject);
  const [first] = uses;
  if (!first || copies.length > uses.length) return true;
  const prefixes: Node[] = [];
  for (let owner = ownerOf(first); owner; owner = ownerOf(owner)) if (!isSelf(owner)) prefixes.push(owner);
  const isInTest = (node: Node): boolean =>
    [node, ...ancestors(node)].some(
      (one) =>
        isOnlyTested(one) ||
        one.parent?.kind === 'logical' ||
        (one.parent?.kind === 'switch' && one.parent.subject === one),
    );
  const isTestedItself = uses.some((use) => ownerOf(use.parent ?? use) !== use && isInTest(use));
  return someNode(
    subject.fn.body,
    (node) =>
      node.start > first.start &&
      prefixes.some((prefix) => prefix.kind === node.kind && semantics.isSameCode(prefix, node)) &&
      !uses.some((use) => contains(use, node)) &&
      (isTestedItself || isInTest(node)),
  );
}
