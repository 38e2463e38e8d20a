import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import { isPartlyParsed, isTestCode } from '../../outline/units';
import { findAll, isCompound, someNode, walk } from '../../outline/walk';
import { statementsOf } from '../../patterns/sections';
import { lineOf, named } from '../../patterns/site';
import { callsIn } from '../../semantics/calls';
import { alwaysExits } from '../../semantics/exits';
import { isSpecialMethod } from '../../semantics/names';
import { structureOf } from '../../semantics/same-code';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import { groupedBy } from '../../text/collections';
import { counted } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

export const copiedFunctions: FindingRule = {
  id: 'copied-functions',
  title: 'Copied functions',
  explanation:
    'Functions that are the same but for a value or two hold one idea several times. A fix has to be made in each copy, and the one that is missed goes on being wrong.',
  remedy: 'Keep one, and make what differs a parameter. The old names can stay as one-line calls to it.',
  notWhen: 'They are alike by chance and will change for different reasons, or already share a helper.',
  example: {
    language: 'python',
    code: `def unpaid_rent(bills):
    due = [bill for bill in bills if bill.topic == "rent" and not bill.paid]
    return sum(bill.amount for bill in due)

def unpaid_power(bills):
    due = [bill for bill in bills if bill.topic == "power" and not bill.paid]
    return sum(bill.amount for bill in due)`,
  },
  weight: 4,
  inFile({ outline }) {
    const readings = outline.units.filter((fn) => isOwnWork(outline, fn)).map((fn) => readingOf(outline, fn));
    return [...groupedBy(readings, ({ skeleton }) => skeleton).values()].flatMap((alike) =>
      copiesAmong(alike).flatMap((copies) => describe(outline, copies)),
    );
  },
};

/** A function as what it has in common with its copies, and the words in which they may differ. */
interface Reading {
  fn: FunctionNode;
  skeleton: string;
  words: string[];
  /** Those of its words that name something called with arguments, which is no mere value. */
  callees: Set<string>;
  size: number;
}

/** In tokens. Less than this is quicker to read again than to look up. */
const SMALLEST = { ofMany: 18, ofTwo: 28, inProgram: 45 };
const MOST_DIFFERENCES = 3;
const TOKENS_FOR_A_DIFFERENCE = 14;
const MOST_COMPARED = 40;

function isOwnWork(outline: Outline, fn: FunctionNode): boolean {
  const isFree =
    (fn.form === 'function' || fn.form === 'method') && !fn.overrides && !isSpecialMethod(outline, fn);
  return isFree && hasLogic(outline, fn) && !isPartlyParsed(outline, fn) && !isTestCode(outline, fn);
}

/** More than a check and a call, which is what is left once a helper is shared. */
function hasLogic(outline: Outline, fn: FunctionNode): boolean {
  const isGuard = (node: Node): boolean =>
    node.kind === 'branch' && !node.otherwise && node.arms.length === 1 && alwaysExits(node.arms[0].body);
  const all = statementsOf(fn.body);
  const work = all.filter((statement) => !isGuard(statement));
  if (work.length > 2 || work.some(isCompound)) return true;
  const sharesHelper = callsIn(outline)
    .get(fn)
    ?.some(({ target }) => target);
  const works = (node: Node): boolean =>
    node.kind === 'comprehension' || node.kind === 'function' || node.kind === 'ternary';
  return (
    !sharesHelper && (all.length > 2 || someNode(fn.body, works) || findAll(fn.body, 'binary').length > 2)
  );
}

function readingOf(outline: Outline, fn: FunctionNode): Reading {
  const statements = statementsOf(fn.body);
  const locals = new Map<unknown, string>();
  const fixed = new Map<number, string>();
  walk(fn, (node) => {
    const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
    if (variable && isLocalTo(variable, fn)) {
      locals.set(variable, locals.get(variable) ?? `‹${locals.size}›`);
      fixed.set(node.start, locals.get(variable) ?? '');
    }
    // A type cannot be passed as a value.
    if (node.kind === 'typeName' && node.parent?.kind !== 'member') fixed.set(node.start, node.text);
  });
  const tokens = statements.flatMap((statement) => tokensIn(outline, statement));
  const isWord = ({ role, start }: (typeof tokens)[number]): boolean =>
    role !== 'syntax' && !fixed.has(start);
  const frame = tokens.map((token) =>
    isWord(token) ? '‹›' : (fixed.get(token.start) ?? textOf(outline, token)),
  );
  const types = [...fn.parameters.map(({ type }) => type), fn.returnType].map(
    (type) => type && textOf(outline, type),
  );
  return {
    fn,
    skeleton: [fn.owner, types.join(), frame.join(' '), structureOf(statements)].join('\n'),
    words: tokens.filter(isWord).map((token) => textOf(outline, token)),
    callees: new Set(findAll(fn.body, 'call').flatMap((call) => (call.arguments.length ? call.name : []))),
    size: tokens.length,
  };
}

/** For each value that differs, what each copy has there. */
function differencesAmong(copies: Reading[]): string[][] {
  const columns = (copies[0]?.words ?? []).map((_, at) => copies.map(({ words }) => words[at] ?? ''));
  const differing = columns.filter((column) => new Set(column).size > 1);
  return [...groupedBy(differing, (column) => column.join('\n')).values()].map(([column]) => column);
}

function areCopies(copies: [Reading, ...Reading[]]): boolean {
  const [{ size, callees }] = copies;
  const differences = differencesAmong(copies);
  const callsOther = differences.some(([word = '']) => callees.has(word));
  return (
    new Set(copies.map(({ fn }) => fn.name)).size === copies.length &&
    !callsOther &&
    differences.length <= Math.min(MOST_DIFFERENCES, size / TOKENS_FOR_A_DIFFERENCE)
  );
}

function copiesAmong(alike: Reading[]): [Reading, ...Reading[]][] {
  const sets: [Reading, ...Reading[]][] = [];
  for (const reading of alike.slice(0, MOST_COMPARED)) {
    const set = sets.find((copies) => areCopies([...copies, reading]));
    if (set) set.push(reading);
    else sets.push([reading]);
  }
  return sets.filter(
    ({ length, 0: { size } }) => length > 1 && size >= SMALLEST[length > 2 ? 'ofMany' : 'ofTwo'],
  );
}

function describe(outline: Outline, copies: [Reading, ...Reading[]]): Diagnostic {
  const [{ fn, size }] = copies;
  const differences = differencesAmong(copies);
  const [values = []] = differences;
  const isQuotable =
    differences.length === 1 && values.every((word) => word.length < 32 && !word.includes('\n'));
  const what = isQuotable ? `one value: ${named(values)}` : counted(differences.length, 'value');
  const but = differences.length ? ` but for ${what}` : '';
  return {
    about: `${fn.owner ?? ''}.${fn.name}`,
    text: `${named(copies.map((copy) => copy.fn.name))} have the same logic${but}.`,
    lines: copies.map((copy) => lineOf(outline, copy.fn.nameStart)),
    size: (copies.length * size) / SMALLEST.inProgram,
    isMinor: size * (copies.length - 1) < 2 * SMALLEST.inProgram || size < SMALLEST.inProgram,
  };
}
