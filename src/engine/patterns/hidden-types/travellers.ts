// Parameters that would be better as one value.
import type { TypeDraft } from '../../language/design';
import { spellingsFor } from '../../language/language';
import type { Parameter } from '../../outline/nodes';
import { typedOf } from '../../semantics/names';
import { pascalCase, wordSet, wordsOf } from '../../text/names';
import { folderOf } from '../../text/paths';
import { code, counted, type Prose } from '../../text/prose';
import { bareName, placeIn } from '../indexes';
import { named, type Site } from '../site';
import { checksIn, isTrivial, isVague, stepFor, type Check } from './checks';
import { conceptOf, FILLERS, pairAmong } from './concepts';
import { builds, groupingFor, LONG_GROUP, type Grouping } from './grouping';
import type { Candidate } from './type-test';

export interface ParameterGroup {
  candidate: Candidate;
  parameters: Parameter[];
  checks: Check[];
  draft: TypeDraft;
}

/** Frameworks hand these to everyone, so sharing them means nothing. */
const AMBIENT = wordSet(
  'ctx context ctxt req res request response next err error cb callback w r t options opts log logger',
);

const NAMED_AFTER_TYPE = /\b(\w+)\.\1\b/;

function nameFor({ fn }: Site, { names }: Grouping): string {
  const concept = conceptOf(names) ?? pairAmong(names);
  if (concept && concept.names.length * 2 > names.length) return concept.name;
  const words = wordsOf(fn.form === 'constructor' ? (fn.owner ?? '') : fn.name);
  const topic = words
    .slice(words.length > 1 && fn.form !== 'constructor' ? 1 : 0)
    .filter((word) => !FILLERS.has(word));
  return pascalCase([...topic.slice(-2), 'details']);
}

/** They travel, nothing builds a value of them yet, and they are a well-known thing or many that say what they are. */
function isTelling({ outline, fn }: Site, { names, others }: Grouping): boolean {
  const isBuilt =
    fn.form === 'constructor' ||
    others.some(
      ({ key }) =>
        builds(bareName(key)) ||
        bareName(key) === spellingsFor(outline).constructorName ||
        NAMED_AFTER_TYPE.test(key),
    );
  const isKnown = (conceptOf(names) ?? pairAmong(names)) !== undefined;
  const data = names.filter((name) => name.length > 2 && !isVague(name) && !/^on[A-Z_]/.test(name));
  return others.length > 0 && !isBuilt && (isKnown || data.length >= LONG_GROUP);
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
    isMinor: !isTelling(site, grouping),
    isParameterGroup: true,
  };
  return { candidate, parameters, checks, draft };
}
