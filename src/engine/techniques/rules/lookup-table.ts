import type { Subject } from '../../language/subject';
import { isRefusal, type Refusal, type Rewrite, type Technique } from '../../language/technique';
import type { Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare, someNode, walkOwn } from '../../outline/walk';
import { stacked } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { extentOf } from '../../rewrite/flow/block-text';
import { differingPlace, isFreeToMake, rowsOf, tableOf } from '../../rewrite/flow/rows';
import { firstChange } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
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
  const candidates: Node[] = [];
  walkOwn(subject.fn, (node) => {
    const size = node.kind === 'branch' || node.kind === 'switch' ? node.children.length : 0;
    if (size >= FEWEST_ROWS && node.parent?.kind === 'block') candidates.push(node);
  });
  candidates.sort((a, b) => b.children.length - a.children.length);
  return firstChange(candidates, (node) => consider(subject, node));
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
  const effect = values.find((value) => !isFreeToMake(subject, value));
  if (effect)
    return {
      reason: `A table would work out ${quoted(subject, effect)} for every ${quoted(subject, dispatch.key)}, not only for its own.`,
      sites,
    };
  if (!values.every((value) => isConstant(subject, value))) return undefined;
  const words = nameOf(subject, statements[0] ?? node, dispatch.key);
  const printed = language.printer.table?.({ ...tableOf(subject, node, dispatch, values), words }, subject);
  if (!printed || isRefusal(printed)) return printed && { ...printed, sites };
  const edits = new Editor(subject)
    .declareAbove(node, stacked(printed.declaration), { home: printed.home })
    .overwrite(extentOf(outline, node), stacked(printed.use))
    .finishDraft();
  if (!edits) return undefined;
  return {
    exact: false,
    edits,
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

/** It can be worked out once, outside the function. */
function isConstant({ outline, fn }: Subject, value: Node): boolean {
  return !someNode(value, (node) => {
    const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
    const isPattern = node.kind === 'other' && /[|([]|\.\./.test(textOf(outline, node));
    return (
      node.kind === 'call' ||
      isPattern ||
      node.kind === 'self' ||
      (variable !== undefined && isLocalTo(variable, fn))
    );
  });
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
