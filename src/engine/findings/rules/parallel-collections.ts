import { languageOf } from '../../language/language';
import type { Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { isTestCode } from '../../outline/units';
import { ancestors, findAll, unitAround, walk } from '../../outline/walk';
import { linesOf, named, type FileSite } from '../../patterns/site';
import { laidOut } from '../../rewrite/code';
import { lastNameOf } from '../../semantics/call-paths';
import { changeAt } from '../../semantics/changes';
import { scopesOf } from '../../semantics/scopes';
import { groupedBy, largest } from '../../text/collections';
import { pascalCase, saying, sayingOnly, singularOf, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

export const parallelCollections: FindingRule = {
  id: 'parallel-collections',
  title: 'Parallel collections',
  explanation:
    'When one position in several lists, or one key in several maps, describes one thing, that thing has no type. Every insertion, removal and sort has to be repeated on each collection, and one slip pairs the wrong values without any error.',
  remedy: 'Keep one collection of records, with a field for each of the old collections.',
  notWhen: 'The layout was chosen for speed and measured, or a library wants the columns apart.',
  example: {
    language: 'python',
    code: `class Choir:
    def add_singer(self, name, voice):
        self.names.append(name)
        self.voices.append(voice)

    def introduce(self, place):
        return f"{self.names[place]} sings {self.voices[place]}"`,
  },
  weight: 5,
  inFile(site) {
    const touches = touchesIn(site.outline);
    const fills = together(touches.filter(({ does }) => does === 'fills'));
    const reads = together(touches.filter(({ does }) => does === 'reads'));
    const pairs = reads.flatMap((read) => {
      const shared = fills.map((fill) =>
        fill.filter(({ name }) => read.some((other) => other.name === name)),
      );
      const fill = largest(shared, ({ length }) => length) ?? [];
      if (fill.length > 1) return { read, fill };
      return areHandedIn(site.outline, read) ? { read, fill: read } : [];
    });
    const seen = new Set<string>();
    return pairs
      .sort((a, b) => b.fill.length - a.fill.length)
      .flatMap(({ read, fill }) => {
        if (fill.some(({ name }) => seen.has(name))) return [];
        for (const { name } of fill) seen.add(name);
        return describe(site, read, fill);
      });
  },
};

/** One use of a collection. Those with the same `place` and `key` are made in step. */
interface Touch {
  does: 'fills' | 'reads';
  name: string;
  node: Node;
  place: Node | undefined;
  key: string;
}

const appends = sayingOnly('push(?: back)?|append|add|emplace back|array push');
const putsAtKey = sayingOnly('put|set|insert|add');
const getsAtKey = sayingOnly('get|at|element at');
const zips = sayingOnly('zip');
/** The working tables of an algorithm, the halves of a container, and axes. */
const isMachinery = saying(
  '^\\w{1,2}$|dist|distances?|visited|seen|used|parents?|prev|next|ranks?|low|memo|dp|stack|keys|values|vals|left|right|old|new|in|out|src|dst|inputs?|outputs?|results?|expected|actual|buf|buffer|te?mp|arr|array|data|args|params|index|indices|offsets?|by',
);
const ELEMENT = /^(?:\[\d*\](.+)|(.+)\[\]|[\w.:]+[<[](?:\w+, *)?(\w+)[>\]])$/;

type Access = [does: Touch['does'], collection: Node | undefined, key: string];

function accessesAt(outline: Outline, node: Node): Access[] {
  const keyed = (does: Touch['does'], collection: Node | undefined, key: Node | undefined): Access[] =>
    key && key.kind !== 'literal' ? [[does, collection, textOf(outline, key)]] : [];
  if (node.kind === 'index') {
    const [, key] = node.children;
    if (!key) return [['fills', node.object, '']];
    const isSet = node.parent?.kind === 'assignment' && node.parent.operator === '=' && changeAt(node);
    return keyed(isSet ? 'fills' : 'reads', node.object, key);
  }
  if (node.kind === 'binary' && node.operator === '<<') return [['fills', node.left, '']];
  if (node.kind === 'assignment' && node.operator === '+=') return [['fills', node.targets[0], '']];
  if (node.kind === 'collection' && node.form === 'list') return listed(node);
  if (node.kind === 'loop' && node.form === 'each') return walked(node.iterable, node);
  if (node.kind !== 'call') return [];
  const { name, receiver, arguments: values } = node;
  if (zips(name)) return [receiver, ...values].map((list) => ['reads', sourceOf(list), `zip ${node.start}`]);
  if (appends(name) && values.length === (receiver ? 1 : 2)) return [['fills', receiver ?? values[0], '']];
  if (putsAtKey(name) && values.length === 2) return keyed('fills', receiver, values[0]);
  if (getsAtKey(name) && values.length === 1) return keyed('reads', receiver, values[0]);
  const closure = node.children.at(-1);
  return closure?.kind === 'function' ? walked(receiver, closure) : [];
}

/** Lists that are written out with as many items as each other. */
function listed({ parent, children }: Node): Access[] {
  const target =
    parent?.kind === 'binding' ? parent.names[0] : parent?.kind === 'assignment' && parent.targets[0];
  return target && children.length > 1 ? [['fills', target, `${children.length} items`]] : [];
}

/** A walk over a collection reads it at whichever of its variables is the position. */
function walked(collection: Node | undefined, walker: Node): Access[] {
  const names =
    walker.kind === 'function'
      ? walker.parameters.flatMap((one) => one.names)
      : walker.kind === 'loop'
        ? walker.names
        : [];
  return names.length === 2 ? names.map(({ text }) => ['reads', sourceOf(collection), text]) : [];
}

/** `names` for `enumerate(names)` and `names.iter().enumerate()`. */
function sourceOf(node: Node | undefined): Node | undefined {
  let source = node;
  while (source?.kind === 'call' || source?.kind === 'unary')
    source = source.kind === 'call' ? (source.receiver ?? source.arguments[0]) : source.operand;
  return source;
}

function touchesIn(outline: Outline): Touch[] {
  const touches: Touch[] = [];
  walk(outline.root, (at) => {
    if (at.kind === 'function' && at.isUnit && isTestCode(outline, at)) return false;
    for (const [does, node, key] of accessesAt(outline, at)) {
      const name = lastNameOf(node);
      if (node && name)
        touches.push({ does, name, node, key, place: does === 'reads' ? unitAround(at) : blockOf(at) });
    }
    // A macro's arguments are loose tokens.
    if (at.kind === 'call' && at.form === 'macro')
      for (const [, name = '', key = ''] of textOf(outline, at).matchAll(/(\w+)\[([a-z]\w*)\]/g))
        touches.push({ does: 'reads', name, node: at, key, place: unitAround(at) });
    return true;
  });
  return touches.filter(({ name }) => !isMachinery(name));
}

/** The block, or for a field's declaration the type, that a node stands in. */
function blockOf(node: Node): Node | undefined {
  return [...ancestors(node)].find(({ kind }) => kind === 'block' || kind === 'type');
}

/** The sets of two or more collections that are touched in step. */
function together(touches: Touch[]): Touch[][] {
  return [...groupedBy(touches, ({ place, key }) => `${place?.start} ${place?.end} ${key}`).values()]
    .map((set) => [...groupedBy(set, ({ name }) => name).values()].map(([first]) => first))
    .filter(({ length }) => length > 1);
}

/** Three or more parameters, each named for a property in the plural. */
function areHandedIn(outline: Outline, reads: Touch[]): boolean {
  const isColumn = ({ node, name }: Touch): boolean =>
    node.kind === 'name' &&
    singularOf(name) !== name &&
    scopesOf(outline).variableOf(node)?.declaration.parent?.kind === 'parameter';
  return reads.length > 2 && reads.every(isColumn);
}

function elementTypeOf(outline: Outline, name: string): string | undefined {
  const declared = [
    ...findAll(outline.root, 'binding', walk),
    ...findAll(outline.root, 'parameter', walk),
  ].find(
    ({ start, end, type }) =>
      type && new RegExp(`\\b${name.replace(/\W/g, '')}\\b`).test(textOf(outline, { start, end })),
  );
  return ELEMENT.exec(declared?.type ? textOf(outline, declared.type) : '')
    ?.slice(1)
    .find(Boolean);
}

function recordFor({ outline, facet }: FileSite, fill: Touch[]): string | undefined {
  const [, ...noun] = wordsOf(
    (fill[0] && unitAround(fill[0].node)?.parent && unitAround(fill[0].node)?.name) ?? '',
  );
  const fields = fill.map(({ name }) => {
    const words = wordsOf(name);
    return {
      name: languageOf(outline).printer.variableName([
        ...words.slice(0, -1),
        singularOf(words.at(-1) ?? name),
      ]),
      type: elementTypeOf(outline, name),
    };
  });
  const name = pascalCase(noun.length ? noun.map(singularOf) : ['entry']);
  const text = facet.drafts?.valueType({ name, inputs: fields, fields, steps: [] });
  return text && laidOut({ text }, '', outline);
}

function describe(site: FileSite, read: Touch[], fill: Touch[]): Diagnostic {
  const names = fill.map(({ name }) => name);
  const reads = read.filter(({ name }) => fill.some((other) => other.name === name));
  const key = read[0]?.key ?? '';
  const how = key.startsWith('zip ') ? 'zipped together' : `read by the same ${code(key)}`;
  return {
    about: names.toSorted().join(),
    text: `${named(names)} are ${fill === read ? '' : 'filled in step and '}${how}, so each holds one field of the same records.`,
    lines: linesOf(
      site.outline,
      [...fill, ...reads].map(({ node }) => node),
    ),
    size: names.length,
    isMinor: names.length < 3 || fill === read || fill[0]?.key !== '',
    code: recordFor(site, fill),
  };
}
