// Values that travel together.
import { groupedBy } from '../../collections';
import type { Name, Parameter } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { keyOf } from '../../outline/units';
import { bare, findAll } from '../../outline/walk';
import { folderOf } from '../../project/paths';
import type { FunctionId } from '../../source';
import { pascalCase, wordSet, wordsOf } from '../../text/names';
import { code, counted, type Prose } from '../../text/prose';
import { callOn } from '../call-paths';
import { typedOf } from '../drafts';
import type { TypeDraft } from '../facet';
import { bareName, placeIn, signaturesNear, type Filed } from '../indexes';
import { parameterNames } from '../names';
import { named, type Site } from '../rule';
import { usesOf } from '../state';
import { checksIn, isTrivial, PLAIN_TYPE, stepFor, type Check } from './checks';
import { conceptOf, FILLERS, pairAmong } from './concepts';
import { STRING_OPERATION } from './strings';
import type { Candidate } from './type-test';

export interface ParameterGroup {
  candidate: Candidate;
  parameters: Parameter[];
  checks: Check[];
  draft: TypeDraft;
}

interface Grouping {
  names: string[];
  /** Why they belong together; absent when nothing shows that they do. */
  bond?: Prose;
  others: FunctionId[];
}

interface Shared extends Grouping {
  others: Filed<'signatures'>[];
}

/** Frameworks hand these to everyone, so sharing them means nothing. */
const AMBIENT = wordSet(
  'ctx context ctxt req res request response next err error cb callback w r t options opts log logger',
);
/** Things that do work or are worked on, which belong in no value. */
const MACHINERY =
  /node|token|parser|reader|writer|stream|file|sock|loop|callback|func|report|source|mapper|cls|self|obj|tools|config|ldr|loader|model|converter|service/i;
const TRAVELS = 'it groups what travels together';
const FEWEST = 3;
const MOST_SETS = 50;
const MOST_SHARERS = 10;
const CONSTRUCTS = /^(?:constructor|__init__)$/;
const BUILDS = /^_*(?:from|of|new)(?:$|[_A-Z\d])/;
/** A buffer with an offset and a length is how I/O is spelt where there are no slices. */
const OFFSET = /^(?:off|ofs)$|(?:Off|Ofs|Offset)$/;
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
  if (
    others.length < 2 ||
    names.filter((name) => name.length > 3).length < 2 ||
    names.filter((name) => name.length > 2).length < FEWEST
  )
    return false;
  // A signature that so many share is a convention.
  if (others.length > MOST_SHARERS || names.some((name) => OFFSET.test(name))) return false;
  if (conceptOf(names)?.names.length === names.length) return true;
  // Options that one function takes by name are only handed down to its helpers.
  if (others.some(({ optional }) => names.some((name) => optional.includes(name)))) return false;
  const jobs = jobsAmong(
    [site.fn.name, ...others.map(({ key }) => bareName(key))].filter((name) => !CONSTRUCTS.test(name)),
  );
  const isEnough =
    names.length > 4
      ? jobs > 1
      : jobs >= 6 - names.length && areData(site, names) && (names.length > FEWEST || isWholeList(grouping));
  return isEnough && isHandedOn(site, grouping);
}

/** None is an object with fields or methods of its own. */
function areData({ outline, fn }: Site, names: string[]): boolean {
  const isObject = (use: Name): boolean =>
    (use.parent?.kind === 'member' || callOn(use) !== undefined) &&
    !STRING_OPERATION.test(callOn(use)?.name ?? '');
  return fn.parameters.every(({ names: [name], type }) => {
    if (!name || !names.includes(name.text)) return true;
    return type
      ? PLAIN_TYPE.test(textOf(outline, type))
      : !MACHINERY.test(name.text) && !usesOf(outline, name).some(isObject);
  });
}

/** Several functions take these and nothing else. */
function isWholeList({ names, others }: Shared): boolean {
  return others.filter(({ parameters }) => parameters.join() === names.join()).length > 1;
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

function groupingFor(site: Site, names: string[]): Grouping | undefined {
  const { fn } = site;
  // What builds a value has to take its parts.
  if (BUILDS.test(fn.name) && conceptOf(names)) return undefined;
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

function nameFor({ fn }: Site, { names }: Grouping): string {
  const concept = conceptOf(names) ?? pairAmong(names);
  if (concept && concept.names.length * 2 > names.length) return concept.name;
  const words = wordsOf(fn.form === 'constructor' ? (fn.owner ?? '') : fn.name);
  const topic = words
    .slice(words.length > 1 && fn.form !== 'constructor' ? 1 : 0)
    .filter((word) => !FILLERS.has(word));
  return pascalCase([...topic.slice(-2), 'details']);
}

function signOf({ fn }: Site, { names, others }: Grouping): Prose {
  if (!others.length) return `${code(fn.name)} takes ${named(names, 6)} one by one.`;
  return `${named(names, 6)} are passed together to ${named([fn.name, ...others.map(({ key }) => bareName(key))])}.`;
}

export function parameterGroupOf(site: Site): ParameterGroup | undefined {
  const { outline, fn, project, facet } = site;
  const own = fn.parameters.filter(({ names, isSelf, isRest }) => names.length === 1 && !isSelf && !isRest);
  const names = own.map((parameter) => typedOf(outline, parameter).name).filter((name) => !AMBIENT.has(name));
  const grouping = !fn.overrides && fn.form !== 'closure' && groupingFor(site, names);
  if (!grouping) return undefined;

  const { bond, others } = grouping;
  const parameters = own.filter((parameter) => grouping.names.includes(typedOf(outline, parameter).name));
  const fields = parameters.map((parameter) => typedOf(outline, parameter));
  const checks = checksIn(outline, fn).filter((check) =>
    check.names.every((name) => grouping.names.includes(name)),
  );
  const rules = checks.filter((check) => !isTrivial(outline, check)).length;
  const name = nameFor(site, grouping);
  const draft = { name, inputs: fields, fields, steps: checks.map((check) => stepFor(outline, check)) };
  const candidate: Candidate = {
    name,
    // Sets that differ only in a short name or two are one finding.
    about: `${folderOf(outline.path)}${grouping.names
      .toSorted((a, b) => b.length - a.length || a.localeCompare(b, 'en'))
      .slice(0, 2)
      .join()}`,
    sign: signOf(site, grouping),
    sites: fn.parameterList ? [fn.parameterList] : parameters,
    related: others.flatMap((other) => placeIn(project, other)),
    merits: {
      behaviour: bond && rules ? `it takes over ${counted(rules, 'check')}` : undefined,
      structure: bond,
      use: bond && others.length > 1 ? `${others.length + 1} signatures get shorter` : undefined,
    },
    weakness:
      'No set of them travels through other jobs, and their names describe no one thing, so a type would only be a bag of arguments.',
    code: facet.drafts?.valueType(draft),
    isParameterGroup: true,
  };
  return { candidate, parameters, checks, draft };
}
