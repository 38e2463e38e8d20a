import type { Call, FunctionNode, Name, TypeDeclaration } from '../../outline/nodes';
import type { Outline } from '../../outline/outline';
import { unitAround } from '../../outline/walk';
import { soleExpression } from '../../patterns/bodies';
import { isCommented, isExplainedAtLength } from '../../patterns/intent';
import { lineOf, type FileSite, type Site } from '../../patterns/site';
import { callsIn, callsTo } from '../../semantics/calls';
import { namesSetBy } from '../../semantics/changes';
import { isSpecialMethod } from '../../semantics/names';
import { fieldAt, usesOf } from '../../semantics/state';
import { saying, startingWith, wordsOf } from '../../text/names';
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

/** A comment or the name of an event says why it is there. */
function hasReason(outline: Outline, fn: FunctionNode): boolean {
  return fn.overrides || fn.annotations.length > 0 || isCommented(outline, fn) || namesEvent(fn.name);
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
  return [{ about: 'forwards', text, lines: [outline.lines.rangeOf(fn)], isMinor: fn.isPublic }];
}

/** The one method of a plain class whose constructor only stores its one argument. */
function soleMethodOf({
  name,
  form,
  bases,
  annotations,
  members,
}: TypeDeclaration): FunctionNode | undefined {
  const functions = members.filter((member) => member.kind === 'function');
  const constructor = functions.find((fn) => fn.form === 'constructor');
  const isPlain =
    !isTestDouble(name) && form === 'class' && !bases.length && !annotations.length && functions.length === 2;
  if (!isPlain || !constructor || members.filter(({ kind }) => kind === 'declaration').length > 1)
    return undefined;
  const takesOne = constructor.parameters.filter((parameter) => !parameter.isSelf).length === 1;
  // A constructor with no statements stores it by the parameter's own declaration.
  const onlyStores =
    !constructor.body.statements.length || soleExpression(constructor)?.kind === 'assignment';
  return takesOne && onlyStores ? functions.find((fn) => fn !== constructor) : undefined;
}

function wrapper(site: FileSite, type: TypeDeclaration): Diagnostic[] {
  const method = soleMethodOf(type);
  const value = method && soleExpression(method);
  if (!method || !value || isSpecialMethod(site.outline, method) || isExplainedAtLength(site.outline, type))
    return [];
  const delegate = value.kind === 'call' && value.name === method.name ? value.receiver : undefined;
  const field = fieldAt(site, delegate ?? value);
  if (!field) return [];
  const text = `${code(type.name)} wraps ${code(field)} and has one method, ${code(method.name)}, which adds nothing to it.`;
  // In a whole program, other code may know it by its type or its one method.
  return [{ about: type.name, text, lines: [lineOf(site.outline, type.start)], isMinor: true }];
}
