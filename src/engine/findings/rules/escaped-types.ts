import type { Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { tokensIn } from '../../outline/tokens';
import { findAll, nodeAt, unitAround } from '../../outline/walk';
import { linesOf, named, type Site } from '../../patterns/site';
import { callOn } from '../../semantics/call-paths';
import { changeAt, namesSetBy } from '../../semantics/changes';
import { usesOf } from '../../semantics/state';
import { sayingOnly } from '../../text/names';
import { code } from '../../text/prose';
import type { Span } from '../../text/span';
import type { Diagnostic, FindingRule } from '../rule';

export const escapedTypes: FindingRule = {
  id: 'escaped-types',
  title: 'Escaped types',
  explanation:
    'Each `any`, and each map of anything that is really a record, is a place where the type checker has been sent away. The shape of the data still exists, but only in the heads of those who wrote it, and a misspelt key is found in production.',
  remedy: 'Write the real type, and convert to it once, where the data comes in.',
  notWhen:
    'The code really handles any value, as a serialiser does, or the keys are data rather than fields.',
  example: {
    language: 'go',
    code: `func greet(user map[string]any) string {
	return fmt.Sprint(user["title"], user["first"], user["last"])
}`,
  },
  weight: 4,
  inFunction: (site) => [
    ...[...frequentEscapes(site), ...shapedParameters(site), ...castParameters(site)].slice(0, 1),
    ...mapsAsRecords(site),
  ],
};

const looksUpKey = sayingOnly('get|get or default');
const isOwedAnyValue = sayingOnly('equals|compare(?: to)?|push|scan');
const FREQUENT = 4;
const FEWEST_KEYS = 3;

/** `List<any>`, `...rest: any[]` and the like say "whatever it holds", which is often the truth. */
function isWholeType({ outline: { text } }: Site, { start, end }: Span): boolean {
  return /(?::|\bas|->)\s*$/.test(text.slice(Math.max(0, start - 5), start)) && text[end] !== '[';
}

/** Its callers see the typed signatures above it. */
function followsOverloads({ outline, fn }: Site): boolean {
  const before = fn.parent?.children.findLast(({ end }) => end <= fn.start);
  return (
    before?.kind === 'other' &&
    tokensIn(outline, before)
      .slice(0, 4)
      .some((token) => textOf(outline, token) === fn.name)
  );
}

/** It reads fields of something unchecked, or its signature says nothing. Else it may really take any value. */
function hidesShape({ outline, fn, facet }: Site): boolean {
  const isEscape = (type: Node | undefined): boolean =>
    type !== undefined && facet.escapedType?.test(textOf(outline, type).replace(/^:\s*/, '')) === true;
  const signature = [
    ...fn.parameters.filter(({ isSelf }) => !isSelf).map(({ type }) => type),
    fn.returnType ?? [],
  ].flat();
  const unchecked = [...findAll(fn, 'parameter'), ...findAll(fn, 'binding')].filter(({ type }) =>
    isEscape(type),
  );
  const uses = unchecked.flatMap(({ names }) => names.flatMap((name) => usesOf(outline, name)));
  return (
    (signature.length > 2 && signature.every(isEscape)) ||
    uses.some((use) => memberAt(uncast(use)) ?? keyAt(use))
  );
}

function frequentEscapes(site: Site): Diagnostic[] {
  const { outline, fn, facet } = site;
  const { escapedType } = facet;
  if (!escapedType || !fn.parent || fn.typeParameters || followsOverloads(site)) return [];
  const escapes = tokensIn(outline, fn).filter(
    (token) =>
      escapedType.test(textOf(outline, token)) &&
      isWholeType(site, token) &&
      unitAround(nodeAt(fn, token)) === fn,
  );
  const [first] = escapes;
  if (!first || escapes.length < FREQUENT || !hidesShape(site)) return [];
  const text = `${code(fn.name)} falls back on ${code(textOf(outline, first))} ${escapes.length} times, so little of it is checked.`;
  return [{ about: '', text, lines: linesOf(outline, escapes), size: escapes.length }];
}

/** Parameters that may be anything, though the body relies on their fields. */
function shapedParameters(site: Site): Diagnostic[] {
  const { outline, fn, facet } = site;
  if (fn.overrides || fn.typeParameters || followsOverloads(site)) return [];
  const shaped = fn.parameters.flatMap(({ names: [name], type }) => {
    const written = type ? textOf(outline, type).replace(/^:\s*/, '') : '';
    if (!name || !facet.escapedType?.test(written.replace(/\[\]$/, ''))) return [];
    const uses = usesOf(outline, name);
    // Code that first asks what it was given does take any value.
    if (
      uses.some(
        ({ parent }) =>
          parent &&
          (facet.typeTest?.(parent, outline) ?? (parent.kind === 'unary' && parent.operator === 'typeof')),
      )
    )
      return [];
    const fields = (written.endsWith('[]') ? uses.flatMap((use) => itemsOf(site, use)) : uses).flatMap(
      (use) => memberAt(use) ?? keyAt(use) ?? [],
    );
    return fields.length ? { name, written, fields } : [];
  });
  const fields = shaped.flatMap((one) => one.fields);
  const [first] = shaped;
  if (!first || fields.length < 2) return [];
  const names = shaped.map(({ name }) => name);
  const text = `${code(fn.name)} takes ${named(names.map((name) => name.text))} as ${code(first.written)}, yet relies on ${named(
    fields.map((field) => textOf(outline, field)),
    3,
  )}. A misspelt field would not be noticed.`;
  return [{ about: '', text, lines: linesOf(outline, names), isMinor: true }];
}

/** A parameter that may be anything, and that is only ever cast to one type, with no test. */
function castParameters({ outline, fn, facet }: Site): Diagnostic[] {
  if (fn.overrides || isOwedAnyValue(fn.name)) return [];
  return fn.parameters.flatMap(({ names: [name], type }) => {
    if (!name || !type || name.text === 'sender' || !facet.anyType?.test(textOf(outline, type))) return [];
    const casts = usesOf(outline, name).flatMap((use) => (use === name ? [] : (use.parent ?? [])));
    const isBlind = (cast: Node): boolean =>
      /^\([\w.<>, ]+\) ?\w+$|^\w+\.\(.+\)$|^\w+ as!? /.test(textOf(outline, cast)) &&
      namesSetBy(cast.parent).length < 2;
    const [first] = casts;
    if (!first || !casts.every(isBlind) || new Set(casts.map((cast) => textOf(outline, cast))).size > 1)
      return [];
    const text = `${code(fn.name)} takes ${code(name.text)} as ${code(textOf(outline, type))}, and uses it only through ${code(textOf(outline, first), 60)}. A wrong argument would not be noticed until it runs.`;
    return { about: '', text, lines: linesOf(outline, casts), isMinor: true };
  });
}

/** The uses of the variable with which a loop or a callback goes through a list. */
function itemsOf({ outline }: Site, list: Name): Name[] {
  const closure = callOn(list)?.arguments[0];
  const names =
    list.parent?.kind === 'loop'
      ? list.parent.names
      : closure?.kind === 'function'
        ? closure.parameters.flatMap((one) => one.names)
        : [];
  return names.flatMap((name) => usesOf(outline, name));
}

/** The literal key in `record["key"]` or `record.get("key")`. */
function keyAt(use: Name): Node | undefined {
  const { parent } = use;
  const call = callOn(use);
  const indexed = parent?.kind === 'index' && parent.object === use ? parent.children[1] : undefined;
  const key = call && looksUpKey(call.name) ? call.arguments[0] : indexed;
  return key && key.kind === 'literal' && key.form === 'string' ? key : undefined;
}

/** `(user as any)` for its `user`. */
function uncast(use: Name): Node {
  return use.parent?.parent?.kind === 'group' && use.parent.kind === 'other' ? use.parent.parent : use;
}

/** `record.key`, unless it is a method of the map. */
function memberAt({ parent }: Node): Node | undefined {
  const isCalled = parent?.parent?.kind === 'call' && parent.parent.callee === parent;
  return parent?.kind === 'member' && !isCalled && parent.name !== 'length' ? parent : undefined;
}

function mapsAsRecords({ outline, fn, facet }: Site): Diagnostic[] {
  return [...fn.parameters, ...findAll(fn.body, 'binding')].flatMap(({ names: [name], type }) => {
    if (!name || !type || !facet.looseMap?.test(textOf(outline, type))) return [];
    const isUnchecked = tokensIn(outline, type).some((token) =>
      facet.escapedType?.test(textOf(outline, token)),
    );
    const uses = usesOf(outline, name);
    const keys = uses.flatMap((use) => keyAt(use) ?? (isUnchecked ? memberAt(use) : undefined) ?? []);
    const distinct = new Set(
      keys.map((key) => (key.kind === 'member' ? key.name : textOf(outline, key).slice(1, -1))),
    );
    const isGiven = name.parent?.kind === 'parameter' && !uses.some((use) => changeAt(use));
    if (distinct.size < (isGiven ? 2 : FEWEST_KEYS)) return [];
    const text = `${code(name.text)} is a ${code(textOf(outline, type))}, but is used as a record with the fields ${named(distinct)}.`;
    // One that is only filled in is on its way to be sent or stored.
    const isMinor =
      uses.filter((use) => !changeAt(use) && (keyAt(use) ?? memberAt(use))).length < FEWEST_KEYS;
    return { about: name.text, text, lines: linesOf(outline, keys), size: distinct.size, isMinor };
  });
}
