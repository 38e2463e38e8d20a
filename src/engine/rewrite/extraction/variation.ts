// What differs between copies of a run, and what the helper that replaces them calls it.
import type { Cut, ExtractionFacet } from '../../language/extraction';
import type { Refusal } from '../../language/technique';
import type { Literal, Name, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { enclosing, findAll, nodeAt, walk } from '../../outline/walk';
import type { CloneGroup } from '../../patterns/clones';
import { isAllowed } from '../../semantics/assumptions';
import { isMereReference } from '../../semantics/same-code';
import { scopesOf } from '../../semantics/scopes';
import { singularOf } from '../../text/names';
import { code, listOf, type Prose } from '../../text/prose';
import { contains, type Span } from '../../text/span';
import { touchesWord } from '../layout';
import { holderOf, hopesFor, lastWordOf, pathEndingIn, type Hope } from './paths';
import { casedWordsOf } from './words';

/** One variable in each copy, playing the same part. */
export interface Role {
  variables: Variable[];
  /** Its mentions in the first copy. */
  mentions: Name[];
}

/** A literal, constant or path that differs, and becomes a parameter. */
export interface Argument {
  /** One for each copy. */
  values: string[];
  type: string | undefined;
  isPath: boolean;
  /** Where it stands in each copy. */
  places: Node[][];
  assumes: Prose[];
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
  const [first] = cuts;
  if (!first) return [];
  const { subject } = first;
  const { outline } = subject;
  const found = new Map<string, Argument>();
  for (const { tokens, nodes, isPath } of differencesIn(group, cuts, roles, facet)) {
    const values = tokens.map((token, copy) => textOf(outline, nodes[copy] ?? token));
    const passed = nodes.map((at) => {
      if (!at || touchesWord(outline, at)) return undefined;
      if (isPath) return facet.pathArgumentFor?.(at, subject);
      return isFixed(at, outline) ? facet.argumentFor?.(at, subject) : undefined;
    });
    const [type, ...otherTypes] = new Set(passed.map((argument) => argument?.type));
    if (passed.includes(undefined) || otherTypes.length || values.some((value) => value.includes('\n')))
      return cannotPass(values, tokens);
    const key = [type, ...values].join('\0');
    const argument = found.get(key) ?? { values, type, isPath, places: cuts.map(() => []), assumes: [] };
    nodes.forEach((node, copy) => node && argument.places[copy]?.push(node));
    found.set(key, argument);
  }
  const paths = [...found.values()].filter(({ isPath }) => isPath);
  for (const argument of paths) {
    const { values, places } = argument;
    const hopes = cuts.map((cut, copy) =>
      hopesFor(
        cut,
        places[copy] ?? [],
        paths.flatMap((path) => path.places[copy] ?? []),
      ),
    );
    const names = listOf([...new Set(values)].map((value) => code(value)));
    argument.assumes = [...new Set(hopes.flat())].flatMap((hope) => (hope ? `${names} ${HOPES[hope]}` : []));
    if (hopes.includes(undefined) || !isAllowed(subject, argument.assumes))
      return cannotPass(values, places.flat());
  }
  return [...found.values()];
}

const HOPES: Record<Hope, string> = {
  exists: 'can always be read',
  steady: 'keep their values while their copy runs, and reading them has no effect',
};

function cannotPass(values: string[], sites: Span[]): Refusal {
  const shown = listOf([...new Set(values)].slice(0, 3).map((value) => code(value, 24)));
  return {
    reason: `The copies differ in ${shown}, which cannot safely be worked out first and passed in.`,
    sites,
  };
}

/** One of each for each copy. */
interface Differing {
  tokens: Span[];
  nodes: (Node | undefined)[];
  isPath: boolean;
}

function differencesIn(group: CloneGroup, cuts: Cut[], roles: Role[], facet: ExtractionFacet): Differing[] {
  const mentions = roles.flatMap((role) => role.mentions);
  const all = group.differences.flatMap((tokens): Differing[] => {
    const sides = cuts.flatMap((cut, copy) => {
      const token = tokens[copy];
      return token ? { cut, token, node: nodeFor(cut.flow.run, token) } : [];
    });
    // Each call site does its own leaving.
    if (sides.every(({ cut, token }) => cut.question?.exits.some((exit) => contains(exit, token)))) return [];
    const nodes = sides.map(({ node }) => node);
    const isRenamed = sides.every(
      ({ cut, node }) => node?.kind === 'name' && isMereReference(cut.subject.outline, node, cut.flow),
    );
    if (isRenamed && mentions.some((name) => name === nodes[0])) return [];
    const isPath =
      facet.pathArgumentFor !== undefined &&
      !sides.every(({ cut, node }) => node && isFixed(node, cut.subject.outline));
    return [
      { tokens, isPath, nodes: isPath ? sides.map(({ cut, token }) => pathEndingIn(cut, token)) : nodes },
    ];
  });
  const isWithin = ({ tokens: [token] }: Differing, { nodes: [outer], tokens: [own] }: Differing): boolean =>
    token !== undefined && outer !== undefined && contains(outer, token) && token.end <= (own?.start ?? 0);
  return all.filter((one) => !all.some((other) => other.isPath && isWithin(one, other)));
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
export function wordsForArgument(argument: Argument, outline: Outline): string[] {
  if (argument.isPath) return wordsForPath(argument);
  const { places, values } = argument;
  const place = places[0]?.[0];
  if (place?.kind !== 'literal') return commonWords(values);
  const byPlace = wordsForPlace(place, outline);
  if (byPlace) return byPlace;
  if (place.form !== 'string') return [WORD_FOR_FORM[place.form] ?? 'symbol'];
  return [enclosing(place, 'exit') || values.some((value) => /\w \w/.test(value)) ? 'message' : 'label'];
}

/** What the fields have in common; else their type; else one of what holds them, as a `setting` is of `settings`. */
function wordsForPath({ places, type }: Argument): string[] {
  const [own = []] = places;
  const common = commonWords(places.map(([place]) => (place && lastWordOf(place)) ?? ''));
  const telling = common.filter((word) => !/^(get|is|has|m)$/.test(word));
  if (telling.length) return telling;
  if (/^[A-Z][a-z]\w*$/.test(type ?? '') && !/^(String|Integer|Object)$/.test(type ?? ''))
    return casedWordsOf(type ?? '');
  const holder = own[0] && holderOf(own[0]);
  const last = casedWordsOf((holder && lastWordOf(holder)) ?? '').at(-1) ?? '';
  if (singularOf(last) !== last) return [singularOf(last)];
  if (own.some((place) => place.parent?.kind === 'loop' && place.parent.iterable === place)) return ['items'];
  const isChanged = ({ parent }: Node): boolean =>
    parent?.parent?.kind === 'assignment' && parent.parent.targets.includes(parent);
  return [own.some(isChanged) ? 'target' : 'value'];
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
