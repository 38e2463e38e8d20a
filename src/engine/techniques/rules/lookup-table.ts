import type { Subject } from '../../language/subject';
import type { PrintedTable, Table } from '../../language/table';
import { isRefusal, type Refusal, type Rewrite, type Technique } from '../../language/technique';
import { partsOf } from '../../outline/branches';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { ancestors, bare, someNode, walkOwn } from '../../outline/walk';
import { commentLines, endOf, linesOf } from '../../rewrite/flow/block-text';
import { around, differingPlace, rowsOf, type Rows } from '../../rewrite/flow/rows';
import { indentUnitOf } from '../../rewrite/layout';
import { lineOf, quoted } from '../../rewrite/wording';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import type { Edit } from '../../text/edits';
import { wordsOf } from '../../text/names';
import { code } from '../../text/prose';

export const lookupTable: Technique<'lookup-table'> = {
  id: 'lookup-table',
  title: 'Use a lookup table',
  confidence: 'suggest',
  explanation:
    'Arms that differ only in a value are data written as control flow: the reader has to check each to learn that none does anything else. A table says so at a glance, and a new entry is one line that cannot bring a new branch with it.',
  notWhen: 'Making a value has effects or a cost, or the compiler checks the arms for missing cases.',
  example: {
    language: 'python',
    before: `def postage(zone):
    if zone == "local":
        return 2
    elif zone == "national":
        return 4
    elif zone == "europe":
        return 9
    elif zone == "world":
        return 15
    else:
        return 0
`,
    after: `POSTAGE_BY_ZONE = {
    "local": 2,
    "national": 4,
    "europe": 9,
    "world": 15,
}


def postage(zone):
    return POSTAGE_BY_ZONE.get(zone, 0)
`,
  },
  runs: 'once',
  stage: 'reshape',
  remedies: ['duplication', 'magic-value'],
  propose,
};

const FEWEST_ROWS = 4;

function propose(subject: Subject): Rewrite | Refusal | undefined {
  if (subject.metrics.cyclomatic <= FEWEST_ROWS) return undefined;
  const outcomes: (Rewrite | Refusal)[] = [];
  const candidates: Node[] = [];
  walkOwn(subject.fn, (node) => {
    const size = node.kind === 'branch' || node.kind === 'switch' ? node.children.length : 0;
    if (size >= FEWEST_ROWS && node.parent?.kind === 'block') candidates.push(node);
  });
  for (const node of candidates.sort((a, b) => b.children.length - a.children.length)) {
    const outcome = consider(subject, node);
    if (outcome && !isRefusal(outcome)) return outcome;
    if (outcome) outcomes.push(outcome);
  }
  return outcomes[0];
}

function consider(subject: Subject, node: Node): Rewrite | Refusal | undefined {
  const { outline, language } = subject;
  const dispatch = rowsOf(outline, node);
  if (!dispatch || dispatch.rows.length < FEWEST_ROWS) return undefined;
  const statements = dispatch.rows.map(({ statement }) => statement);
  const values = differingPlace(outline, statements);
  const isWholeStatement =
    values === statements &&
    !statements.every((one) => one.parent?.kind === 'block' && one.parent.tail === one);
  if (isWholeStatement || values.some((value) => isTargetOrCallee(value))) return undefined;
  const keys = dispatch.rows.flatMap((row) => row.keys);
  if (keys.some((key) => !isConstant(subject, key))) return undefined;

  const sites = [node];
  const effect = values.find((value) => someNode(value, hasEffect));
  if (effect)
    return {
      reason: `A table would work out ${quoted(subject, effect)} for every ${quoted(subject, dispatch.key)}, not only for its own.`,
      sites,
    };
  if (!values.every((value) => isConstant(subject, value))) return undefined;
  const printed = language.printer.table?.(tableOf(subject, node, dispatch, values), subject);
  if (!printed || 'reason' in printed) return printed && { ...printed, sites };
  return {
    exact: false,
    edits: editsFor(subject, node, printed),
    sites,
    summary: `The ${values.length} arms on ${quoted(subject, dispatch.key)} (${lineOf(subject, node)}) differ only in a value, so they become the table ${code(printed.name)} and one lookup.`,
    todo: printed.todo,
  };
}

function isTargetOrCallee(node: Node): boolean {
  const { parent } = node;
  if (parent?.kind === 'assignment') return parent.targets.includes(node);
  return (
    node.kind === 'block' ||
    node.kind === 'assignment' ||
    (parent?.kind === 'call' && !parent.arguments.includes(node)) ||
    parent?.kind === 'statement'
  );
}

function hasEffect({ kind }: Node): boolean {
  return kind === 'call' || kind === 'assignment' || kind === 'suspend' || kind === 'propagate';
}

/** It can be worked out once, outside the function. */
function isConstant({ outline, fn }: Subject, value: Node): boolean {
  return !someNode(value, (node) => {
    const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
    const isPattern = node.kind === 'other' && /[|([]|\.\./.test(textOf(outline, node));
    return (
      hasEffect(node) ||
      isPattern ||
      node.kind === 'self' ||
      (variable !== undefined && isLocalTo(variable, fn))
    );
  });
}

function tableOf(subject: Subject, source: Node, { key, rows, otherwise }: Rows, values: Node[]): Table {
  const { outline } = subject;
  const [model = source] = values;
  const statement = rows[0]?.statement ?? source;
  const [before, after] = around(outline, statement, model);
  const lastArm = otherwise
    ? linesOf(outline, { ...otherwise.span, statements: otherwise.statements }, '')
    : [];
  return {
    source,
    words: nameOf(subject, statement, key),
    key,
    rows: rows.flatMap((row, index) =>
      row.keys.map((label, at) => ({
        key: label,
        value: values[index] ?? model,
        comments: at ? [] : commentLines(outline, row.span, ''),
      })),
    ),
    fallback: fallbackOf(subject, otherwise, before, after),
    otherwise: lastArm.flatMap((text) => text.split('\n')),
    statementWith: (value) => before + value + after,
    unit: indentUnitOf(subject.file),
  };
}

/** The value of the last arm, when that is one more statement like the others. */
function fallbackOf(
  { outline }: Subject,
  otherwise: Rows['otherwise'],
  before: string,
  after: string,
): string | undefined {
  const [only, ...more] = otherwise?.statements ?? [];
  if (!otherwise || !only || more.length || commentsIn(outline, otherwise.span).length) return undefined;
  const text = textOf(outline, only);
  const hasEffects = someNode(only, (node) => node.start >= only.start + before.length && hasEffect(node));
  const fits = text.startsWith(before) && text.endsWith(after) && !hasEffects;
  return fits ? text.slice(before.length, text.length - after.length) : undefined;
}

/** `postage by zone`; a key with no telling name gives `postage table`. */
function nameOf(subject: Subject, statement: Node, key: Node): string[] {
  const purpose = purposeOf(subject, statement);
  const written = key.kind === 'member' || key.kind === 'call' ? key.name : textOf(subject.outline, key);
  const words = wordsOf(written).filter(
    (word) => word.length > 2 && word !== 'get' && !purpose.includes(word),
  );
  return words.length ? [...purpose, 'by', ...words.slice(-2)] : [...purpose, 'table'];
}

/** What the values are: the name that they are given, or else that of the function. */
function purposeOf({ outline, fn }: Subject, statement: Node): string[] {
  const work = bare(statement);
  const [target] = work.kind === 'assignment' ? work.targets : [];
  const name = target?.kind === 'member' ? target.name : target && textOf(outline, target);
  const words = wordsOf(name ?? fn.name).filter((word) => !/^(get|to|for|of|from|by)$/.test(word));
  return words.length ? words.slice(0, 3) : ['value'];
}

function editsFor({ outline }: Subject, node: Node, { declaration, use, home }: PrintedTable): Edit[] {
  const isHome = ({ parent }: Node): boolean =>
    home === 'type' ? parent?.kind === 'type' : parent === outline.root.body;
  const holder = [node, ...ancestors(node)].find(isHome) ?? node;
  const extent = holder.kind === 'function' ? holder.extent : holder;
  const { start } = commentsAbove(outline, extent)[0] ?? extent;
  const at = (offset: number, lines: string[]): string =>
    lines
      .map((line, index) =>
        index && (line || index === lines.length - 1) ? outline.lines.indentAt(offset) + line : line,
      )
      .join('\n');
  const last = node.kind === 'branch' ? partsOf(node).at(-1) : undefined;
  return [
    { start, end: start, text: at(start, [...declaration, '', '']) },
    { start: node.start, end: last ? endOf(outline, last) : node.end, text: at(node.start, use) },
  ];
}
