// Which of a function's parameters belong together.
import { spellingsFor } from '../../language/language';
import type { FunctionNode, Name } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { keyOf, unitWithKey } from '../../outline/units';
import { bare, findAll } from '../../outline/walk';
import { callOn } from '../../semantics/call-paths';
import { parameterNames } from '../../semantics/names';
import { usesOf } from '../../semantics/state';
import { groupedBy } from '../../text/collections';
import { endingWith, saying, startingWith, wordsOf } from '../../text/names';
import type { Prose } from '../../text/prose';
import type { FunctionId } from '../../text/source';
import { bareName, signaturesNear, type Filed } from '../indexes';
import { isMuchOf } from '../intent';
import type { Site } from '../site';
import { conceptOf, pairAmong } from './concepts';

export interface Grouping {
  names: string[];
  /** Why they belong together; absent when nothing shows that they do. */
  bond?: Prose;
  others: FunctionId[];
}

interface Shared extends Grouping {
  others: Filed<'signatures'>[];
}

/** Things that do work or are worked on, which belong in no value. */
const isMachinery = saying(
  '(?:node|token|parser|reader|writer|stream|file|sock|socket|loop|callback|func|function|report|source|mapper|cls|obj|object|tool|config|loader|model|converter|service)s?',
);
const TRAVELS = 'it groups what travels together';
const FEWEST = 3;
/** So many values do not meet again by chance. */
export const LONG_GROUP = 5;
const MOST_SETS = 50;
const MOST_SHARERS = 10;
export const builds = startingWith('from|of|new');
/** A buffer with an offset and a length is how I/O is spelt where there are no slices. */
const isOffset = endingWith('off|ofs|offset|\\w+ index');
/** From this many, a list is long enough to be worth a word even when nothing binds it. */
const LONG_LIST = 6;

/** The largest set of names, weighed by its spread, that travels through other functions too. */
function sharedGrouping(site: Site, names: string[]): Grouping | undefined {
  const { outline, fn, project } = site;
  const ownName = bareName(keyOf(outline, fn));
  const overlaps = signaturesNear(project, outline)
    .map((other) => ({ other, common: names.filter((name) => other.parameters.includes(name)) }))
    .filter(({ other, common }) => common.length >= FEWEST && bareName(other.key) !== ownName);
  const sets = [...groupedBy(overlaps, ({ common }) => common.join()).values()].slice(0, MOST_SETS);
  const groupings = sets.map(([{ common }]) => {
    const sharing = overlaps.filter((overlap) => common.every((name) => overlap.common.includes(name)));
    const others = [...groupedBy(sharing, ({ other }) => bareName(other.key)).values()].map(
      ([{ other }]) => other,
    );
    return { names: common, others, bond: TRAVELS };
  });
  const spread = ({ names, others }: Grouping): number => (names.length - 2) * others.length;
  return groupings.sort((a, b) => spread(b) - spread(a)).find((grouping) => travels(site, grouping));
}

/** The fewer the values, the more it takes to show that they are one thing. */
function travels(site: Site, grouping: Shared): boolean {
  const { names, others } = grouping;
  const areNamed =
    names.filter((name) => name.length > 3).length > 1 &&
    names.filter((name) => name.length > 2).length >= FEWEST;
  // A signature that very many share is a convention.
  if (!areNamed || others.length < 2 || others.length > MOST_SHARERS || names.some(isOffset)) return false;
  if (conceptOf(names)?.names.length === names.length) return true;
  // Options that one function takes by name are only handed down to its helpers.
  if (others.some(({ optional }) => names.some((name) => optional.includes(name)))) return false;
  const functions = [site.fn.name, ...others.map(({ key }) => bareName(key))];
  const jobs = jobsAmong(functions.filter((name) => name !== spellingsFor(site.outline).constructorName));
  const isEnough =
    names.length >= LONG_GROUP ? jobs > 1 : jobs + names.length > LONG_GROUP && isShortGroup(site, grouping);
  return isEnough && isHandedOn(site, grouping);
}

/** Three or four plain values that their file is about, or four that are all that several functions take. */
function isShortGroup({ outline, fn }: Site, grouping: Shared): boolean {
  const { names, others } = grouping;
  const neighbours = others
    .filter(({ path }) => path === outline.path)
    .flatMap(({ key }) => unitWithKey(outline, key) ?? []);
  const isCentral = neighbours.length > 1 && isMuchOf([outline], neighbours.length + 1);
  const isWholeList =
    names.length > FEWEST && others.filter(({ parameters }) => parameters.join() === names.join()).length > 1;
  return (isCentral || isWholeList) && [fn, ...neighbours].every((own) => areData(outline, own, names));
}

/** None is an object with fields or methods of its own. */
function areData(outline: Outline, fn: FunctionNode, names: string[]): boolean {
  const { stringOperation, plainType } = spellingsFor(outline);
  const isObject = (use: Name): boolean =>
    (use.parent?.kind === 'member' || callOn(use) !== undefined) &&
    !stringOperation.test(callOn(use)?.name ?? '');
  return fn.parameters.every(({ names: [name], type }) => {
    if (!name || !names.includes(name.text)) return true;
    return type
      ? plainType.test(textOf(outline, type))
      : !isMachinery(name.text) && !usesOf(outline, name).some(isObject);
  });
}

/** `decrypt` and `softwareDecrypt` are one job, whose arguments are only passed down. */
function jobsAmong(functions: string[]): number {
  const jobs: string[][] = [];
  for (const words of functions.map(wordsOf)) {
    if (!jobs.some((job) => isSameJob(job, words))) jobs.push(words);
  }
  return jobs.length;
}

function isSameJob(a: string[], b: string[]): boolean {
  const [[first = ''], [second = '']] = [a, b];
  const startAlike = first.slice(0, 6) === second.slice(0, 6);
  return startAlike || a.includes(second) || b.includes(first) || a.slice(-2).join() === b.slice(-2).join();
}

/** One of the functions calls another, so the values really pass from hand to hand. */
function isHandedOn({ fn, project }: Site, { names, others }: Grouping): boolean {
  const calledHere = findAll(fn, 'call').some(
    (call) =>
      others.some(({ key }) => bareName(key) === call.name) &&
      names.every((name) =>
        call.arguments.map(bare).some((value) => value.kind === 'name' && value.text === name),
      ),
  );
  return (
    calledHere ||
    others.some((other) => project.calls.locate(other)?.fn.calls.some(({ name }) => name === fn.name))
  );
}

function travellingPair({ outline, fn }: Site, names: string[]): Grouping | undefined {
  const pair = pairAmong(names);
  if (!pair) return undefined;
  const sharing = outline.units.filter(
    (other) => other.name !== fn.name && pair.names.every((name) => parameterNames(other).includes(name)),
  );
  const others = sharing.map((other) => ({ path: outline.path, key: keyOf(outline, other) }));
  return new Set(sharing.map(({ name }) => name)).size > 1
    ? { names: pair.names, bond: TRAVELS, others }
    : undefined;
}

/** In one long list. A constructor's may be those of its own class, and drawing calls take `x` and `y` loose everywhere. */
function looseParts({ fn }: Site, names: string[]): Grouping | undefined {
  const concept = conceptOf(names);
  const isOwn = fn.form === 'constructor' && (concept?.name !== 'Address' || /address/i.test(fn.owner ?? ''));
  if (!concept || isOwn || concept.names.includes('x')) return undefined;
  return { names: concept.names, bond: 'they are the parts of one thing', others: [] };
}

export function groupingFor(site: Site, names: string[]): Grouping | undefined {
  const { fn } = site;
  // What builds a value has to take its parts.
  if (builds(fn.name) && conceptOf(names)) return undefined;
  // Options with defaults are named at each call and mostly left out, so they do not travel.
  const optional = fn.parameters.flatMap(({ names: [name], defaultValue }) =>
    defaultValue && name ? name.text : [],
  );
  const required = names.filter((name) => !optional.includes(name));
  const shared =
    (required.length < FEWEST ? undefined : sharedGrouping(site, required)) ?? travellingPair(site, required);
  if (shared || fn.parameters.length < LONG_LIST || names.length < FEWEST) return shared;
  return looseParts(site, required) ?? { names, others: [] };
}
