import type { Call, FunctionNode, Name, Node, TypeDeclaration } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { findAll, isCompound, isSelf, unitAround } from '../../outline/walk';
import { soleExpression } from '../../patterns/bodies';
import { isCommented } from '../../patterns/intent';
import { lineOf, type FileSite, type Site } from '../../patterns/site';
import { callsIn, callsTo } from '../../semantics/calls';
import { namesSetBy } from '../../semantics/changes';
import { isSpecialMethod, parameterNames } from '../../semantics/names';
import { fieldAt, usesOf } from '../../semantics/state';
import { sole } from '../../text/collections';
import { endingWith, saying, startingWith, wordsOf } from '../../text/names';
import { code } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

export const overAbstraction: FindingRule = {
  id: 'over-abstraction',
  title: 'Over-abstraction',
  explanation:
    'A function that only forwards its arguments, or a class that wraps one value behind one trivial method, adds a name to learn and a jump to make, and hides nothing. It fails the type test after the fact.',
  remedy: 'Inline it, and let callers use what it wraps.',
  notWhen:
    'It is a public name that must stay, a seam for tests, or a type that keeps two kinds of id apart.',
  example: {
    language: 'javascript',
    code: `function getTotal(items, rate) {
  return computeTotal(items, rate);
}

function computeTotal(items, rate) {
  return items.length * rate;
}

export const quote = (items) => getTotal(items, 2);`,
  },
  weight: 2,
  inFunction: forwarder,
  inFile: (site) => site.outline.contents.types.flatMap((type) => wrapper(site, type)),
};

const namesEvent = saying('^on|\\w+ed$');
const isTestDouble = startingWith('fake|mock|stub');

/** It is owed to an interface, a framework or an event, or is a documented public name. */
function hasReason(outline: Outline, fn: FunctionNode): boolean {
  return (
    fn.overrides ||
    fn.annotations.length > 0 ||
    (fn.isPublic && isCommented(outline, fn)) ||
    namesEvent(fn.name)
  );
}

/** As a property, a callback or an export, it gives the target the name or the shape that other code expects. */
function isAdapter({ outline, fn }: Site): boolean {
  const calls = callsTo(outline, fn);
  const [name] = fn.declaredName ? [fn.declaredName] : namesSetBy(fn.parent);
  if (fn.owner || !name) return !calls.length;
  const isValue = (use: Name): boolean => use !== name && !calls.some(({ callee }) => callee === use);
  return (
    usesOf(outline, name).some(isValue) ||
    (outline.language.scoping.folderIsPackage && !fn.isPublic && !calls.length)
  );
}

function passesAllOn(fn: FunctionNode, call: Call): boolean {
  const names = fn.parameters.flatMap(({ isSelf, names, defaultValue }) =>
    isSelf ? [] : defaultValue ? '' : (names[0]?.text ?? ''),
  );
  const values = call.arguments.map((value) => (value.kind === 'name' ? value.text : '?'));
  return names.length > 0 && names.join() === values.join();
}

/** Any other public name hides a private one, is owed to an interface, or says something of its own. */
function isSecondName(fn: FunctionNode, target: FunctionNode): boolean {
  return target.isPublic && !fn.owner && wordsOf(fn.name).at(-1) === wordsOf(target.name).at(-1);
}

function forwarder(site: Site): Diagnostic[] {
  const { outline, fn } = site;
  const call = soleExpression(fn);
  if (call?.kind !== 'call' || call.form !== 'call' || !passesAllOn(fn, call) || hasReason(outline, fn))
    return [];
  const target = callsIn(outline)
    .get(fn)
    ?.find((local) => local.call === call)?.target;
  if (!target || target === fn || target.form !== fn.form || target.owner !== fn.owner) return [];
  if (fn.isPublic && !isSecondName(fn, target)) return [];
  // Several names for one function each say why it is called.
  const namesakes = callsTo(outline, target).filter(
    (other) => soleExpression(unitAround(other) ?? fn) === other,
  );
  if (namesakes.length > 1 || isAdapter(site)) return [];
  const text = `${code(fn.name)} only hands its arguments to ${code(target.name)}, so its callers could call that themselves.`;
  return [
    {
      about: 'forwards',
      text,
      lines: [outline.lines.rangeOf(fn)],
      isMinor: fn.isPublic || isCommented(outline, fn),
    },
  ];
}

/** Keeping ids and units apart is reason enough for a type. */
const tellsApart = endingWith(
  'id|key|token|secret|password|met(?:er|re)s|seconds|millis|cents|grams|celsius|fahrenheit|error',
);

/** The one method of a plain type with at most one field, whose constructor only stores its one argument. */
function soleMethodOf(outline: Outline, type: TypeDeclaration): FunctionNode | undefined {
  const { name, form, bases, annotations } = type;
  const isPlain = ['class', 'struct', 'alias'].includes(form) && !bases.length && !annotations.length;
  if (!isPlain || isTestDouble(name) || tellsApart(name) || findAll(type, 'binding').length > 1)
    return undefined;
  const functions = outline.units.filter(({ owner }) => owner === name);
  const constructor = functions.find((fn) => fn.form === 'constructor' || fn.name === 'new');
  const method = sole(functions.filter((fn) => fn !== constructor));
  if (!constructor) return method?.overrides ? undefined : method;
  // A constructor with no statements stores it by the parameter's own declaration.
  const only = soleExpression(constructor);
  const onlyStores =
    !constructor.body.statements.length || (only && !findAll(only, 'binary').length && !isCompound(only));
  return parameterNames(constructor).length === 1 && onlyStores ? method : undefined;
}

/** What a type is another name for, where its method only converts back to that: `bool(o)`. */
function underlyingOf(outline: Outline, type: TypeDeclaration, value: Node): string | undefined {
  const [given] = value.kind === 'call' ? value.arguments : [];
  const underlying = type.form === 'alias' && type.children.at(-1);
  const isConverted =
    value.kind === 'call' &&
    given &&
    isSelf(given) &&
    underlying &&
    value.name === textOf(outline, underlying);
  return isConverted ? value.name : undefined;
}

function wrapper(site: FileSite, type: TypeDeclaration): Diagnostic[] {
  const { outline } = site;
  const method = soleMethodOf(outline, type);
  const value = method && soleExpression(method);
  if (!method || !value || isSpecialMethod(outline, method) || /^(?:String|Error)$/.test(method.name))
    return [];
  const delegate = value.kind === 'call' && value.name === method.name ? value.receiver : undefined;
  const field = fieldAt(site, delegate ?? value) ?? underlyingOf(outline, type, value);
  if (!field) return [];
  const text = `${code(type.name)} wraps ${/^\d/.test(field) ? 'one value' : code(field)} and has one method, ${code(method.name)}, which adds nothing to it.`;
  // In a whole program, other code may know it by its type or its one method.
  return [{ about: type.name, text, lines: [lineOf(outline, type.start)], isMinor: true }];
}
