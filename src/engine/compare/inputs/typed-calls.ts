// Reads a call that the user has typed, such as `price(3, "gold")`.
import type { FunctionNode, Node } from '../../outline/nodes';
import { constantValueOf } from '../../outline/operators';
import { bare } from '../../outline/walk';
import type { RunningFacet } from '../../language/running';
import { outlineAround } from '../../outline/outline';
import { sole } from '../../text/collections';
import { code, counted, type Prose } from '../../text/prose';
import { signatureFor } from '../shapes/signatures';
import { View } from '../shapes/view';
import type { Value } from '../values';

class NotPlain extends Error {}

/** Its arguments, one for each parameter, or why they cannot be read. */
export function argumentsIn(text: string, fn: FunctionNode, facet: RunningFacet): Value[] | Prose {
  const { reader, path } = outlineAround(fn);
  const view = new View(reader.read({ path, text: text.trim() }), facet);
  const statement = sole(view.outline.root.body.statements);
  const call = statement && bare(statement);
  if (call?.kind !== 'call' || view.outline.syntaxErrors.length > 0)
    return `${code(text)} was not tried: type it as a call, such as ${code(`${fn.name}(1, "a")`)}.`;
  const parameters = fn.parameters.filter(({ isSelf }) => !isSelf);
  const rest = parameters.findIndex(({ isRest }) => isRest);
  const values = parameters.map((_, index): Value =>
    index === rest ? { kind: 'list', items: [] } : { kind: 'missing' },
  );
  try {
    for (const [index, argument] of call.arguments.entries()) {
      const [label, written] = view.roleOf(argument) === 'option' ? argument.children : [];
      const place = label ? parameters.findIndex(({ names }) => names[0]?.text === view.text(label)) : index;
      const [value, gathered] = [valueIn(written ?? argument, view), values[rest]];
      if (!label && index >= rest && gathered?.kind === 'list') gathered.items.push(value);
      else if (values[place]) values[place] = value;
      else if (label) return `${code(text)} was not tried: there is no parameter ${code(view.text(label))}.`;
      else return `${code(text)} was not tried: the function has ${counted(parameters.length, 'parameter')}.`;
    }
  } catch (error) {
    if (error instanceof NotPlain)
      return `${code(text)} was not tried: ${code(error.message)} is not a plain value.`;
    throw error;
  }
  return values;
}

function valueIn(expression: Node, view: View): Value {
  const node = bare(expression);
  const [text, number] = [view.text(node), constantValueOf(node)];
  const literal = node.kind === 'literal' && node.form !== 'regex' ? view.valueOf(node) : undefined;
  if (literal) return literal;
  if (typeof number === 'number') return { kind: 'number', value: number };
  if (text === view.facet.notation.notANumber) return { kind: 'number', value: NaN };
  if (node.kind === 'name' || node.kind === 'member') return { kind: 'named', name: text };
  if (node.kind === 'call') return madeBy(node, view);
  if (node.kind !== 'collection') throw new NotPlain(text);
  if (node.form !== 'record')
    return {
      kind: text.startsWith('{') ? 'set' : node.form,
      items: node.children.map((item) => valueIn(item, view)),
    };
  const entries = node.children.map((pair) => entryIn(pair, view));
  return view.facet.hasOpenRecords ? recordOf(entries) : { kind: 'map', entries };
}

function entryIn(pair: Node, view: View): [Value, Value] {
  const [key, value] = pair.children;
  if (!key || !value || pair.kind !== 'other') throw new NotPlain(view.text(pair));
  return [
    view.roleOf(key) === 'label' ? { kind: 'text', value: view.text(key) } : valueIn(key, view),
    valueIn(value, view),
  ];
}

function recordOf(entries: [Value, Value][], type?: string): Value {
  return {
    kind: 'record',
    type,
    fields: Object.fromEntries(
      entries.map(([key, value]) => ['value' in key ? String(key.value) : '', value]),
    ),
  };
}

/** The calls that a witness is written with: of a set, a map, a date or a class with named fields. */
function madeBy(call: Node & { kind: 'call' }, view: View): Value {
  const kind = signatureFor(view.facet.functions, call.callee ? view.text(call.callee) : '')?.result.word;
  if (!kind && call.arguments.every((argument) => view.roleOf(argument) === 'option'))
    return recordOf(
      call.arguments.map((option) => entryIn(option, view)),
      call.name,
    );
  const [given = { kind: 'list', items: [] }] = call.arguments.map((argument) => valueIn(argument, view));
  if (kind === 'set' && 'items' in given) return { kind, items: given.items };
  if (kind === 'map' && 'items' in given)
    return {
      kind,
      entries: given.items.flatMap((pair) =>
        'items' in pair && pair.items.length === 2 ? [pair.items as [Value, Value]] : [],
      ),
    };
  const time = given.kind === 'text' ? Date.parse(given.value.replace(/(T[\d:.]+)$/, '$1Z')) : NaN;
  if (kind === 'date' && !Number.isNaN(time)) return { kind, value: time };
  throw new NotPlain(view.text(call));
}
