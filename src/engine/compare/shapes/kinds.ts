// Decides what kind of value a shape is, from all that is known of it.
import type { LibraryKind, RunningFacet } from '../../language/running';
import { largest } from '../../text/collections';
import { endingWith, sayingOnly, startingWith } from '../../text/names';
import { SURE, type Kind, type Shape } from './shape';
import { signatureFor } from './signatures';

const LIBRARY_KINDS: LibraryKind[] = ['list', 'text', 'map', 'set', 'date', 'number', 'pattern'];
/** A service has methods of these names as often as a collection does. */
const ORDINARY_METHOD =
  /^(?:get|set|add|has|delete|remove|update|insert|clear|find|count|index|pop|push|append|search|match|test|exec|format|encode|decode|replace|copy|join|sub|sort|filter|date|normalize|translate|fill)$/;

export const isService = endingWith(
  'db|database|repo|repository|client|api|service|store|storage|redis|http|conn|connection|cursor|gateway|router|app|res|logger|manager|objects|model|dao|bus|mailer',
);
const isFlagName = startingWith(
  'is|has|can|should|was|use|allow|include|force|enabled?|disabled|active|ok|valid|done|verbose|debug|dry|strict|exists',
);
const isNumberName = endingWith(
  'id|count|total|amount|price|cost|qty|quantity|size|age|score|index|limit|offset|num|number|rate|percent|balance|weight|width|height|ms|seconds|days|timeout|port|page|n|i|x|y|priority|retries|attempts|max|min',
);
const isTextName = endingWith(
  'name|text|title|message|msg|label|str|string|word|line|path|url|email|key|prefix|suffix|s|char|code|password',
);
const isErrorName = sayingOnly('err|error');
const isDateName = endingWith('date|at|day|deadline|now|today');

export function isNamed({ names }: Shape, test: (name: string) => boolean): boolean {
  return [...names].some(test);
}

/** Which of the library's types a shape is, if its members all belong to one. */
export function libraryKindOf(shape: Shape, facet: RunningFacet, method?: string): LibraryKind | undefined {
  const has = (kind: LibraryKind, name: string): boolean =>
    (signatureFor(facet.methods[kind], name) ?? signatureFor(facet.properties[kind], name)) !== undefined;
  const sureness = (kind: Kind): number =>
    shape.alternatives.has(kind) ? SURE.made : (shape.kinds.get(kind) ?? 0);
  const members = [...shape.methods, ...shape.fields.keys()];
  const known = LIBRARY_KINDS.filter((kind) => sureness(kind) >= SURE.made && (!method || has(kind, method)));
  if (known.length > 0) return largest(known, sureness);
  if (members.length === 0 || shape.type !== undefined || sureness('record') >= SURE.made) return undefined;
  const isHolder =
    shape.traits.has('iterated') ||
    shape.traits.has('subscripted') ||
    shape.links.has('size') ||
    shape.entries.size > 0;
  const isConstant = isNamed(shape, (name) => /^[A-Z_]{2,}$/.test(name));
  const mayBeService = (shape.traits.has('outside') && !isConstant) || isNamed(shape, isService);
  if (mayBeService && !isHolder && members.every((name) => ORDINARY_METHOD.test(name))) return undefined;
  const fitting = LIBRARY_KINDS.filter((kind) => members.every((name) => has(kind, name)));
  if (shape.methods.size === 0 && !members.includes('length') && fitting[0] !== 'date') return undefined;
  const leaning = (kind: LibraryKind): number =>
    sureness(kind) +
    Number(kind === 'text' && isNamed(shape, isTextName)) +
    Number(kind === 'map' && shape.entries.size > 0) +
    Number(kind === 'set' && !shape.links.has('element')) / 2;
  return largest(fitting, leaning);
}

/** The kind that the code shows. Undefined where it shows none. */
export function shownKindOf(shape: Shape, facet: RunningFacet): Kind | undefined {
  const { kinds, traits, links, fields } = shape;
  const surest = largest(
    [...kinds.keys()],
    (kind) => (kinds.get(kind) ?? 0) - Number(kind === 'boolean') / 2,
  );
  const sureness = (surest && kinds.get(surest)) ?? 0;
  const hasMembers = [...fields.keys()].some((name) => name !== 'length');
  const isScalar = surest === 'boolean' || surest === 'number' || surest === 'text';
  const library = libraryKindOf(shape, facet);
  if (hasMembers && isScalar && sureness < SURE.declared && shape.alternatives.size === 0)
    return library === 'date' ? library : 'record';
  if (sureness >= SURE.used) return surest;
  if (library && (shape.methods.size > 0 || !isHolding(shape))) return library;
  // A holder with methods of its own is none of the library's.
  if ([...fields.keys()].some((name) => shape.methods.has(name))) return 'record';
  if (shape.entries.size > 0) return 'map';
  if (isHolding(shape) && !(hasMembers && !traits.has('subscripted') && !traits.has('iterated')))
    return holderKindOf(shape, facet);
  if (hasMembers) return 'record';
  if (links.has('numeral'))
    return isNamed(shape, isNumberName) && !facet.hasOpenRecords && !traits.has('outside')
      ? 'number'
      : 'text';
  return surest;
}

export function isHolding({ traits, links }: Shape): boolean {
  return (
    links.has('size') ||
    (['iterated', 'subscripted', 'unpacked', 'sliced'] as const).some((trait) => traits.has(trait))
  );
}

function holderKindOf(shape: Shape, facet: RunningFacet): Kind {
  const { traits, links, positions, kinds } = shape;
  const key = links.get('key')?.shape;
  const isByPosition =
    key &&
    key.kinds.has('number') &&
    (key.traits.has('index') || key.traits.has('added') || key.traits.has('whole') || links.has('size'));
  if ((key && !isByPosition && !traits.has('sliced')) || kinds.has('table'))
    return facet.hasOpenRecords ? 'table' : 'map';
  const held = [links.get('item'), links.get('element'), ...positions.values()].flatMap(
    (slot) => slot?.shape ?? [],
  );
  const holdsLetters = (each: Shape): boolean =>
    each.traits.has('digits') ||
    each.traits.has('character') ||
    (each.constants.size > 0 &&
      [...each.constants.values()].every((value) => value.kind === 'text' && value.value.length === 1));
  const holdsMore = held.some(
    (each) => each.fields.size + each.entries.size + each.positions.size > 0 || each.kinds.has('number'),
  );
  if (!holdsMore && (kinds.has('text') || held.some(holdsLetters) || isNamed(shape, isTextName)))
    return 'text';
  const isFixed = positions.size > 0 && !traits.has('iterated') && !key && !links.has('size');
  return isFixed && (traits.has('unpacked') || positions.size > 1) ? 'tuple' : 'list';
}

/** For a value whose kind the code does not show. Undefined where a stand-in will do best. */
export function guessedKindOf(shape: Shape, isTested: boolean): Kind | undefined {
  const { traits } = shape;
  if (traits.has('dated')) return 'text';
  if (traits.has('ordered') || traits.has('added'))
    return isNamed(shape, isTextName) && !isNamed(shape, isNumberName) ? 'text' : 'number';
  if (isNamed(shape, isErrorName)) return undefined;
  if (isTested && (isNamed(shape, isFlagName) || !(traits.has('used') || traits.has('compared'))))
    return 'boolean';
  if (isNamed(shape, isService) || traits.has('outside')) return undefined;
  if (isNamed(shape, isNumberName)) return 'number';
  return traits.has('compared') || isNamed(shape, isTextName) || isNamed(shape, isDateName)
    ? 'text'
    : undefined;
}
