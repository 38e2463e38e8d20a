import { callsIn } from '../../outline/calls';
import type { FunctionNode, Node, TypeDeclaration } from '../../outline/nodes';
import { commentsAbove, commentsIn } from '../../outline/tokens';
import { bare, findAll, isSelf, unitAround, walk } from '../../outline/walk';
import { code } from '../../text/prose';
import { callsTo } from '../drafts';
import { lineOf, type FileSite, type FindingRule, type Sighting, type Site } from '../rule';
import { fieldAt } from '../state';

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
  inFile: (site) => findAll(site.outline.root, 'type', walk).flatMap((type) => wrapper(site, type)),
};

function soleExpression({ body }: FunctionNode): Node | undefined {
  const [only, ...more] = body.statements;
  if (!only || more.length) return undefined;
  return only.kind === 'exit' && only.form === 'return' ? only.values[0] : bare(only);
}

function forwarder({ outline, fn }: Site): Sighting[] {
  const call = soleExpression(fn);
  if (call?.kind !== 'call' || fn.overrides || fn.annotations.length || fn.form === 'closure') return [];
  // A public name may be one that others depend on, and a comment may give the reason.
  if (fn.isPublic || commentsAbove(outline, fn.extent).length || commentsIn(outline, fn).length) return [];
  const target = callsIn(outline)
    .get(fn)
    ?.find((local) => local.call === call)?.target;
  const parameters = fn.parameters.filter((parameter) => !parameter.isSelf);
  const passesAllOn =
    parameters.length > 0 &&
    parameters.length === call.arguments.length &&
    call.arguments.every(
      (value, index) => value.kind === 'name' && value.text === parameters[index]?.names[0]?.text,
    );
  if (!target || target === fn || target.form === 'constructor' || target.owner !== fn.owner || !passesAllOn)
    return [];
  if (parameters.some(({ defaultValue }) => defaultValue) || !callsTo(outline, fn).length) return [];
  // Several names for one function, or the name of an event, say why it is called.
  const namesakes = callsTo(outline, target).filter(
    (other) => soleExpression(unitAround(other) ?? fn) === other,
  );
  if (namesakes.length > 1 || /^on[A-Z_]|ed$/.test(fn.name)) return [];
  const text = `${code(fn.name)} only hands its arguments to ${code(target.name)}, so its callers could call that themselves.`;
  return [{ about: 'forwards', text, lines: [outline.lines.rangeOf(fn)] }];
}

function wrapper(site: FileSite, type: TypeDeclaration): Sighting[] {
  const functions = type.members.filter((member) => member.kind === 'function');
  const [method, ...more] = functions.filter(({ form }) => form !== 'constructor');
  const constructor = functions.find(({ form }) => form === 'constructor');
  if (type.form !== 'class' || type.bases.length || type.annotations.length || !method || more.length)
    return [];
  const stores =
    constructor?.parameters.filter((parameter) => !parameter.isSelf).length === 1 &&
    soleExpression(constructor);
  const value = soleExpression(method);
  if (!stores || stores.kind !== 'assignment' || !value || isSelf(value) || /^__|^\[/.test(method.name))
    return [];
  const field = fieldAt(
    site,
    value.kind === 'call' && value.name === method.name ? (value.receiver ?? value) : value,
  );
  if (!field || type.members.filter(({ kind }) => kind === 'declaration').length > 1) return [];
  const text = `${code(type.name)} wraps ${code(field)} and has one method, ${code(method.name)}, which adds nothing to it.`;
  return [{ about: type.name, text, lines: [lineOf(site.outline, type.start)] }];
}
