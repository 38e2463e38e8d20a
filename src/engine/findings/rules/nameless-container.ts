import type { FunctionNode, Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare, enclosing } from '../../outline/walk';
import { linesOf, named, type Site } from '../../patterns/site';
import { callsIn, callsTo } from '../../semantics/calls';
import { namesSetBy } from '../../semantics/changes';
import { returnsIn } from '../../semantics/exits';
import { usesOf } from '../../semantics/state';
import { endingWith } from '../../text/names';
import { code, type Prose } from '../../text/prose';
import type { FindingRule } from '../rule';

export const namelessContainer: FindingRule = {
  id: 'nameless-container',
  title: 'Nameless container',
  explanation:
    'A pair or tuple that crosses from one function to another carries its meaning only in its order. The reader of `result[1]` has to find where it was built, and swapping two parts of the same type breaks nothing until it runs.',
  remedy: 'Give the parts names: a record with named fields.',
  notWhen: 'It is unpacked into named variables at once, or the order is the meaning, as in a coordinate.',
  example: {
    language: 'python',
    code: `def measure(parcel):
    return parcel.weight, parcel.volume

def price(parcel):
    size = measure(parcel)
    return size[0] * 2 + size[1]`,
  },
  weight: 3,
  inFunction: (site) =>
    [...resultsIn(site), ...parametersIn(site)].flatMap(({ name, origin }) => {
      const { outline, fn } = site;
      const reads = isOrderMeaning(name.text) ? [] : positionalReads(site, name);
      const spellings = new Set(reads.map((read) => textOf(outline, read)));
      if (spellings.size < 2 || reads.filter((read) => !isGivenName(read)).length < 2) return [];
      const text = `${code(fn.name)} reads ${named(spellings)} from ${origin}, and only the order says what each part means.`;
      return {
        about: origin,
        text,
        lines: linesOf(outline, reads),
        size: spellings.size,
        isMinor: reads.filter((read) => !isOnlyPassedOn(read)).length < 2,
      };
    }),
};

/** Lists of like things, coordinates, and a key with its value. */
const isOrderMeaning = endingWith('parts|paths|items|list|args|lines|entry|kv|point|pos|coords?|range');

function isTuple(node: Node | undefined): boolean {
  const value = node && bare(node);
  if (value?.kind !== 'collection' || value.form === 'record') return false;
  return value.children.length > 1 && value.children.length < 8;
}

function hasTupleType({ outline, facet }: Site, type: Node | undefined): boolean {
  return type !== undefined && facet.tupleType?.test(textOf(outline, type)) === true;
}

function returnsTuple(site: Site, fn: FunctionNode): boolean {
  const results = returnsIn(fn).flatMap(({ values }) => values);
  return hasTupleType(site, fn.returnType) || [...results, fn.body.tail].some(isTuple);
}

/** A variable that holds a tuple from another function. */
interface Holder {
  name: Name;
  origin: Prose;
}

function resultsIn(site: Site): Holder[] {
  return (callsIn(site.outline).get(site.fn) ?? []).flatMap(({ call, target }) => {
    const [name, ...more] = namesSetBy(call.parent?.kind === 'suspend' ? call.parent.parent : call.parent);
    const isHeld = name && !more.length && target && returnsTuple(site, target);
    return isHeld ? { name, origin: `the tuple that ${code(target.name)} returns` } : [];
  });
}

function parametersIn(site: Site): Holder[] {
  const { outline, fn } = site;
  const isPassedOne = (index: number): boolean =>
    callsTo(outline, fn).some(
      ({ arguments: values }) => values[index]?.kind === 'collection' && values[index].form === 'tuple',
    );
  return fn.parameters
    .filter(({ isSelf }) => !isSelf)
    .flatMap(({ names: [name], type, isRest }, index) => {
      if (!name || isRest || fn.overrides || fn.name === 'equals' || !positionalReads(site, name).length)
        return [];
      const isTupleGiven = type ? hasTupleType(site, type) : isPassedOne(index);
      return isTupleGiven ? { name, origin: 'a tuple that it is given' } : [];
    });
}

function positionalReads(site: Site, name: Name): Node[] {
  return usesOf(site.outline, name).flatMap((use) => positionalRead(site, use) ?? []);
}

function positionalRead({ outline, facet }: Site, use: Name): Node | undefined {
  const read = use.parent;
  if (read?.kind === 'index')
    return /^\[\d\]$/.test(outline.text.slice(use.end, read.end)) ? read : undefined;
  const isPart =
    (read?.kind === 'member' && read.object === use) || (read?.kind === 'call' && read.receiver === use);
  return isPart && facet.tupleMember?.test(read.name) ? read : undefined;
}

function isGivenName({ parent }: Node): boolean {
  const isField = parent?.parent?.parent?.kind === 'collection' && parent.parent.parent.form === 'record';
  return isField || parent?.kind === 'binding' || parent?.kind === 'assignment';
}

/** Into a text, or into another tuple. */
function isOnlyPassedOn(read: Node): boolean {
  return read.parent?.kind === 'collection' || enclosing(read, 'literal') !== undefined;
}
