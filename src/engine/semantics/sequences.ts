// What kind of collection a value seems to be, and what to call one of its items.
import type { Subject } from '../language/subject';
import type { ValueKind } from '../language/types';
import type { Name, Node } from '../outline/nodes';
import { remembered, type Outline } from '../outline/outline';
import { ancestors, bare, enclosing, findAll, walk } from '../outline/walk';
import { groupedBy } from '../text/collections';
import { singularOf, wordSet, wordsOf } from '../text/names';
import { contains } from '../text/span';
import { lastNameOf } from './call-paths';
import { functionNamed } from './calls';
import { declarationOf } from './declarations';
import { isReserved } from './free-names';
import { scopesOf } from './scopes';
import { typeOf } from './types';

const TEXTS = wordSet(
  's str string text txt word sentence phrase password name message line email title code pin',
);
const CONTAINERS = wordSet('list lst array arr vec slice collection set all');
const TABLES = wordSet('grid matrix board table');
const IRREGULAR = new Map(
  Object.entries({
    children: 'child',
    people: 'person',
    indices: 'index',
    vertices: 'vertex',
    statuses: 'status',
    movies: 'movie',
    cookies: 'cookie',
    leaves: 'leaf',
    shelves: 'shelf',
    heroes: 'hero',
    buses: 'bus',
    caches: 'cache',
    aliases: 'alias',
    matrices: 'matrix',
    row: 'cell',
  }),
);

function wordsFor(sequence: Node): string[] {
  const node = bare(sequence);
  const words = wordsOf(node.kind === 'call' ? node.name : (lastNameOf(node) ?? ''));
  return words[0] === 'get' ? words.slice(1) : words;
}

/** What the file's own calls pass for a parameter. */
function kindsPassedFor(subject: Subject, name: Name): (ValueKind | undefined)[] {
  const parameter = declarationOf(subject, name);
  const fn = parameter?.kind === 'parameter' ? enclosing(parameter, 'function') : undefined;
  if (!fn?.name || !functionNamed(subject.file, fn.name, fn.owner)) return [];
  const at = fn.parameters.filter(({ isSelf }) => !isSelf).findIndex((one) => one === parameter);
  const inFile = { ...subject, outline: subject.file };
  return (callsByName(subject.file).get(fn.name) ?? []).flatMap(({ arguments: { [at]: value } }) =>
    value ? typeOf(inFile, value).kind : [],
  );
}

const callsByName = remembered(({ root }: Outline) =>
  groupedBy(findAll(root, 'call', walk), ({ name }) => name),
);

/** By its type, what is passed for it, or its name. A guess: good for choosing what to assume, and no more. */
export function seemingKindOf(subject: Subject, sequence: Node): ValueKind | undefined {
  const node = bare(sequence);
  const { kind } = typeOf(subject, node);
  if (kind) return kind;
  const passed = node.kind === 'name' ? kindsPassedFor(subject, node).filter(Boolean) : [];
  const last = wordsFor(node).at(-1) ?? '';
  return (
    passed.find((one) => one !== 'list') ??
    passed[0] ??
    (TEXTS.has(last) ? 'string' : last === 'set' ? 'set' : undefined)
  );
}

function singular(word: string): string | undefined {
  const one = IRREGULAR.get(word) ?? singularOf(word.replace(/(ss|x|ch|sh)es$/, '$1'));
  return one === word || /(?:is|series|news)$/.test(word) ? undefined : one;
}

function ideasFor(subject: Subject, sequence: Node, isKeyed: boolean): string[][] {
  const words = wordsFor(sequence);
  const kind = seemingKindOf(subject, sequence);
  if (kind === 'string') return [['char'], ['ch'], ['character']];
  // `prices_by_name` and `list_of_names`.
  const meant = words.slice(words.indexOf('of') + 1, words.includes('by') ? words.indexOf('by') : undefined);
  const named = meant.filter((word) => !CONTAINERS.has(word));
  const last = named.at(-1) ?? '';
  const isSuffixed =
    named.length > 0 &&
    CONTAINERS.has(meant.at(-1) ?? '') &&
    !/^(?:my|the|new|old|input|\w+ed|.)$/.test(last);
  const one = TABLES.has(last) ? 'row' : (singular(last) ?? (isSuffixed ? last : undefined));
  const own = one ? [[one], [...named.slice(0, -1), one]] : [];
  if (isKeyed) return [...own, ['value']];
  const type = /^\p{Lu}\p{Ll}\w*$/u.exec(typeOf(subject, sequence).element ?? '')?.[0];
  const byType =
    type && !/^(?:String|Integer|Double|Long|Float|Boolean|Character|Object)$/.test(type)
      ? [wordsOf(type)]
      : [];
  return [...own, ...byType, ...(bare(sequence).kind === 'index' ? [['cell']] : []), ['item'], ['element']];
}

/** A name for the item of `loop`. Another loop's own variable may have it too, or an index that is `freed`. */
export function itemNameFor(
  subject: Subject,
  loop: Node,
  sequence: Node,
  { isKeyed = false, taken, freed }: { isKeyed?: boolean; taken?: string; freed?: string },
): string | undefined {
  const { outline, fn, language } = subject;
  const isAnotherLoops = (name: Name): boolean =>
    [...ancestors(name)].some((above) => {
      if (contains(above, loop) || contains(loop, above)) return false;
      // A closure would see the value that this loop leaves in a shared variable.
      if (above.kind === 'loop' && enclosing(name, 'function') === enclosing(above, 'function'))
        return above.names.some(({ text }) => text === name.text);
      return scopesOf(outline).variableOf(name)?.scope === above;
    });
  const names = findAll(fn, 'name', walk);
  return ideasFor(subject, sequence, isKeyed)
    .filter(([word]) => !taken || !/^(?:item|element|char|ch|character)$/.test(word ?? ''))
    .map((words) => language.printer.variableName(words))
    .find(
      (idea) =>
        idea !== taken &&
        !findAll(loop, 'typeName', walk).some(({ text }) => text === idea) &&
        !isReserved(subject, idea) &&
        (idea === freed || names.every((name) => name.text !== idea || isAnotherLoops(name))),
    );
}
