// Which values need no waiting for, and what the results of calls are best called.
import type { Subject } from '../language/subject';
import type { Kind, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { bare, enclosing } from '../outline/walk';
import { functionNamed } from '../semantics/calls';
import { scopesOf } from '../semantics/scopes';
import { semanticsOf } from '../semantics/semantics';
import { isReassigned } from '../semantics/variables';
import { wordsOf } from '../text/names';
import { stopsOf } from './paths';
import { endingsOf, isLink, valueOfEnding } from './promise-chains';

const PLAIN_KINDS = new Set<Kind>(['literal', 'collection', 'binary', 'not', 'unary', 'suspend']);

/** What a `then` callback is given has been waited for. */
function isResult(subject: Subject, node: Node | undefined): boolean {
  const variable = node?.kind === 'name' ? semanticsOf(subject).variableOf(node) : undefined;
  const call = variable?.scope.parent;
  const isGiven =
    call && isLink(call) && call.name === 'then' && variable.declaration.parent?.kind === 'parameter';
  return Boolean(isGiven) && !isReassigned(variable);
}

export function isNeverPromise(subject: Subject, expression: Node): boolean {
  const node = bare(expression);
  const isPlain = (part: Node): boolean => isNeverPromise(subject, part);
  if (node.kind === 'ternary') return [node.whenTrue, node.whenFalse].every(isPlain);
  if (node.kind === 'assignment') return node.values.every(isPlain);
  if (node.kind === 'call') return callsNoPromise(subject, node.callee, node.arguments.length > 0);
  if (node.kind !== 'name') return PLAIN_KINDS.has(node.kind);
  const variable = semanticsOf(subject).variableOf(node);
  const holder = variable?.declaration.parent;
  const [value] = holder?.kind === 'binding' && !holder.mutable ? holder.values : [];
  return isResult(subject, node) || (value !== undefined && PLAIN_KINDS.has(value.kind));
}

/** A library call that is known by its name, or a function of the file whose results are in view. */
export function callsNoPromise(subject: Subject, callee: Node | undefined, hasArguments: boolean): boolean {
  const { file, outline, language } = subject;
  if (callee && language.printer.promises?.isImmediate(textOf(outline, callee), hasArguments, subject))
    return true;
  if (callee?.kind !== 'name' || semanticsOf(subject).variableOf(callee)?.scope.parent) return false;
  const fn = functionNamed(file, callee.text);
  const isPlain = (ending: Node): boolean => {
    const value = valueOfEnding(ending);
    return !value || PLAIN_KINDS.has(bare(value).kind);
  };
  return fn !== undefined && !fn.isAsync && endingsOf(fn).every(isPlain);
}

/** `response.data`, `rows.map(…)`: taken out of a result, and so very likely data. */
export function isPartOfResult(subject: Subject, node: Node): boolean {
  const stops = stopsOf(subject, node).map((stop) => stop.node);
  const [root] = stops;
  const variable = root?.kind === 'name' ? semanticsOf(subject).variableOf(root) : undefined;
  const isGiven =
    variable &&
    enclosing(variable.declaration, 'parameter') &&
    variable.scope.parent &&
    isLink(variable.scope.parent);
  const readsData = (stop: Node): boolean =>
    stop.kind !== 'call' ||
    (Boolean(subject.language.printer.promises?.dataMethods.test(stop.name)) &&
      (stop.name !== 'find' || stop.arguments[0]?.kind === 'function'));
  return Boolean(isGiven) && stops.every(readsData);
}

/** `setRows(…)`, where the file neither defines nor imports it: a component is handed such functions. */
export function isSetter({ file }: Subject, node: Node): boolean {
  if (node.kind !== 'call' || node.receiver || wordsOf(node.name)[0] !== 'set') return false;
  return !scopesOf(file)
    .declaredIn(file.root)
    .some(({ name }) => name === node.name);
}

const GIVEN_BY = new Map(Object.entries({ fetch: 'response', json: 'data', text: 'text' }));

/** By what gave it: `getUser(id)` gives a user. */
export function namesOfResult(source: Node | undefined): string[][] {
  if (source?.kind !== 'call') return source?.kind === 'member' ? [wordsOf(source.name)] : [];
  const [verb = '', ...rest] = wordsOf(source.name);
  const usual = GIVEN_BY.get(verb);
  if (!rest.length) return usual ? [[usual]] : [];
  const noun = rest.includes('by') ? rest.slice(0, rest.indexOf('by')) : rest;
  return /^(?:get|fetch|load|read|find|create)$/.test(verb) && noun.length ? [noun] : [];
}

/** For a variable whose name is taken. A request is about the last word of its address. */
export function otherNamesFor({ outline }: Subject, name: string, source: Node | undefined): string[][] {
  const words = wordsOf(name);
  const address = source?.kind === 'call' ? source.arguments[0] : undefined;
  const topic = address && [...textOf(outline, address).matchAll(/\/([a-z]{3,})\b/g)].at(-1)?.[1];
  return [...(topic ? [[topic, ...words]] : []), ...namesOfResult(source), ['next', ...words]];
}
