// What differs between copies of a run, and what the helper that replaces them calls it.
import type { Cut, ExtractionFacet } from '../../language/extraction';
import type { Refusal } from '../../language/technique';
import type { Literal, Name, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { enclosing, findAll, nodeAt, walk } from '../../outline/walk';
import type { CloneGroup } from '../../patterns/clones';
import { isMereReference } from '../../semantics/same-code';
import { scopesOf } from '../../semantics/scopes';
import { code, listOf } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { touchesWord } from '../layout';
import { casedWordsOf } from './words';

/** One variable in each copy, playing the same part. */
export interface Role {
  variables: Variable[];
  /** Its mentions in the first copy. */
  mentions: Name[];
}

/** A literal or constant that differs, and becomes a parameter. */
export interface Argument {
  /** One for each copy. */
  values: string[];
  type: string | undefined;
  /** Where it stands in the first copy. */
  places: Node[];
}

/** Pairs each variable of the first copy with one of every other. Undefined when they do not line up. */
export function rolesIn(cuts: Cut[]): Role[] | undefined {
  const rows = cuts.map(({ subject, flow }) =>
    flow.run
      .flatMap((statement) => findAll(statement, 'name', walk))
      .map((name) => ({ name, variable: scopesOf(subject.outline).variableOf(name) }))
      .map(({ name, variable }) => ({
        name,
        variable: variable && flow.mentions.has(variable) ? variable : undefined,
      })),
  );
  const [first = []] = rows;
  if (rows.some((row) => row.length !== first.length)) return undefined;
  const roles = new Map<Variable, Role>();
  for (const [at, { name, variable }] of first.entries()) {
    const variables = rows.flatMap((row) => row[at]?.variable ?? []);
    if (variables.length !== (variable ? rows.length : 0)) return undefined;
    if (!variable) continue;
    const role = roles.get(variable) ?? { variables, mentions: [] };
    if (role.variables.some((known, copy) => known !== variables[copy])) return undefined;
    role.mentions.push(name);
    roles.set(variable, role);
  }
  const all = [...roles.values()];
  const isOneToOne = rows.every(
    (_, copy) => new Set(all.map(({ variables }) => variables[copy])).size === all.length,
  );
  return isOneToOne ? all : undefined;
}

/** The differences that are not a mere change of variable. Each must be safe to work out before the call. */
export function argumentsIn(
  group: CloneGroup,
  cuts: Cut[],
  roles: Role[],
  facet: ExtractionFacet,
): Argument[] | Refusal {
  const found = new Map<string, Argument>();
  const [first] = cuts;
  if (!first) return [];
  const { subject } = first;
  const { outline } = subject;
  const mentions = roles.flatMap((role) => role.mentions);
  for (const tokens of group.differences) {
    // Each call site does its own leaving.
    if (first.question?.exits.some((exit) => tokens[0] && contains(exit, tokens[0]))) continue;
    const nodes = tokens.map((token, copy) => nodeFor(cuts[copy]?.flow.run ?? [], token));
    const [node] = nodes;
    const isRenamed = nodes.every(
      (at, copy) => at?.kind === 'name' && isMereReference(outline, at, cuts[copy]?.flow ?? at),
    );
    if (isRenamed && mentions.some((name) => name === node)) continue;
    const values = tokens.map((token) => textOf(outline, token));
    const passed = nodes.map((at) =>
      at && isFixed(at, outline) && !touchesWord(outline, at) ? facet.argumentFor?.(at, subject) : undefined,
    );
    const [type, ...otherTypes] = new Set(passed.map((argument) => argument?.type));
    if (
      !node ||
      passed.includes(undefined) ||
      otherTypes.length ||
      values.some((value) => value.includes('\n'))
    ) {
      const shown = listOf([...new Set(values)].slice(0, 3).map((value) => code(value, 24)));
      return {
        reason: `The copies differ in ${shown}, which cannot safely be worked out first and passed in.`,
        sites: tokens,
      };
    }
    const key = [type, ...values].join('\0');
    const argument = found.get(key) ?? { values, type, places: [] };
    argument.places.push(node);
    found.set(key, argument);
  }
  return [...found.values()];
}

function nodeFor(run: readonly Node[], token: Span): Node | undefined {
  const statement = run.find((node) => contains(node, token));
  let node = statement && nodeAt(statement, token);
  while (node?.parent?.kind === 'literal') node = node.parent;
  return node?.start === token.start && node.end === token.end ? node : undefined;
}

/** Its value is the same whenever it is read: a literal, or a constant of the file. */
function isFixed(node: Node, outline: Outline): boolean {
  if (node.kind === 'literal') return !node.children.length && node.form !== 'null';
  const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
  const isConstant =
    variable?.references.slice(1).every(({ access }) => access === 'read') &&
    /^[A-Z][A-Z\d_]+$/.test(variable.name);
  return (
    Boolean(isConstant) &&
    isMereReference(outline, node as Name, node) &&
    (variable?.declaration.start ?? Infinity) < node.start &&
    node.parent?.kind !== 'member'
  );
}

/** What the names have in common, as `width` is to `leftWidth` and `rightWidth`. */
export function commonWords(names: string[]): string[] {
  const [first = [], ...others] = names.map(casedWordsOf);
  return first.filter((word) => others.every((words) => words.includes(word)));
}

/** A name for an argument, from where it stands. */
export function wordsForArgument({ places: [place], values }: Argument, outline: Outline): string[] {
  if (place?.kind !== 'literal') return commonWords(values);
  const byPlace = wordsForPlace(place, outline);
  if (byPlace) return byPlace;
  if (place.form !== 'string') return [WORD_FOR_FORM[place.form] ?? 'symbol'];
  return [enclosing(place, 'exit') || values.some((value) => /\w \w/.test(value)) ? 'message' : 'label'];
}

const WORD_FOR_FORM: Partial<Record<Literal['form'], string>> = { number: 'amount', boolean: 'enabled' };

const WORD_FOR_OPERATOR: [RegExp, string][] = [
  [/^[<>]=?$/, 'limit'],
  [/^[=!]=/, 'expected'],
  [/^[*/]+$/, 'factor'],
];

function wordsForPlace({ parent, start }: Node, { text }: Outline): string[] | undefined {
  if (parent?.kind === 'index') return ['key'];
  if (parent?.kind === 'binary')
    return WORD_FOR_OPERATOR.find(([pattern]) => pattern.test(parent.operator))
      ?.slice(1)
      .map(String);
  const key =
    parent?.kind === 'other' ? /(\w+)\s*[:=]\s*$/.exec(text.slice(parent.start, start))?.[1] : undefined;
  return key ? casedWordsOf(key) : undefined;
}
