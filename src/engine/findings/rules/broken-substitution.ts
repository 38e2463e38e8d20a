import type { FunctionNode, Node } from '../../outline/nodes';
import { textOf, type Outline } from '../../outline/outline';
import { codeOf, tokensIn } from '../../outline/tokens';
import { bare, enclosing, findAll, isSelf, someNode } from '../../outline/walk';
import { isEmpty, soleExpression } from '../../patterns/bodies';
import { checksIn, isTrivial } from '../../patterns/hidden-types/checks';
import { statementsOf } from '../../patterns/sections';
import { linesOf, type Site } from '../../patterns/site';
import { lastNameOf } from '../../semantics/call-paths';
import { isSpecialMethod, parameterNames } from '../../semantics/names';
import { isLocal } from '../../semantics/scopes';
import { saying, wordsOf } from '../../text/names';
import { code, type Prose } from '../../text/prose';
import { inheritedBy, parentsOf, type Inherited } from '../promises';
import type { Diagnostic, FindingRule } from '../rule';
import { refusedInterface } from './refused-interface';

export const brokenSubstitution: FindingRule = {
  id: 'broken-substitution',
  title: 'Broken substitution',
  explanation:
    'Code that is written for a type must work with each of its subtypes. An override that changes more than the original, or turns away what the original accepts, breaks callers that have never heard of the subtype.',
  remedy:
    'Stop inheriting: make the two types siblings under an interface that promises only what both can keep.',
  notWhen: 'The parent says that subtypes may do this, or no code ever holds the subtype as its parent.',
  example: {
    language: 'python',
    code: `class Photo:
    def set_width(self, width): self.width = width
    def set_height(self, height): self.height = height

class Avatar(Photo):
    def set_width(self, width):
        self.width = width
        self.height = width`,
  },
  weight: 6,
  inFunction(site) {
    const { outline, fn } = site;
    if (!ownerOf(fn) || fn.form === 'constructor' || fn.isStatic || isSpecialMethod(outline, fn)) return [];
    const parent = inheritedBy(site, fn);
    return widerSetter(site, parent) ?? (parent && (stricter(site, parent) ?? withdrawn(site, parent))) ?? [];
  },
};

const isBookkeeping = saying(
  'dirty|modified|changed|updated|cached?|count|version|valid|stale|set|has|is|last',
);
const isMeantToDiffer = saying('null|no ?op|empty|dummy|stub|fake|mock|abstract|base|immutable|unmodifiable');

function ownerOf(fn: FunctionNode): string | undefined {
  return fn.owner ?? (fn.form === 'accessor' ? enclosing(fn, 'type')?.name : undefined);
}

function titleOf(fn: FunctionNode): Prose {
  return code(`${ownerOf(fn)}.${fn.name}`);
}

/** `width` for `setWidth`, `_width` and `width=`. */
function propertyOf(name: string): string {
  return wordsOf(name)
    .filter((word, at) => at > 0 || (word !== 'set' && word !== 'm'))
    .join(' ');
}

function isSetter({ name, form }: FunctionNode): boolean {
  return form === 'accessor' || /^set[_A-Z]|^Set[A-Z]|\w=$/.test(name);
}

/** The object itself, or the part of it that its parent defines. */
function isOwn(node: Node | undefined): boolean {
  if (!node || isSelf(node)) return true;
  const name = node.kind === 'call' || node.kind === 'member' ? node.name : 'text' in node ? node.text : '';
  return (
    /^(?:super|parent)$/.test(name) || (node.kind === 'member' && isSelf(node.object) && /^[A-Z]/.test(name))
  );
}

/** The properties of its object that it assigns, or calls a setter of. */
function settingsIn(outline: Outline, fn: FunctionNode): { property: string; name: string; node: Node }[] {
  const assigned = findAll(fn.body, 'assignment')
    .flatMap(({ targets }) => targets)
    .filter((node) =>
      node.kind === 'member' ? isOwn(node.object) : node.kind === 'name' && !isLocal(node, outline),
    )
    .map((node) => ({ name: lastNameOf(node) ?? '', node }));
  const called = findAll(fn.body, 'call')
    .filter(
      ({ name, receiver, arguments: [first] }) =>
        /^set./i.test(name) && (isOwn(receiver) || (first && isSelf(first))),
    )
    .map((node) => ({ name: node.name, node }));
  return [...assigned, ...called].map((setting) => ({ ...setting, property: propertyOf(setting.name) }));
}

function widerSetter(site: Site, parent: Inherited | undefined): Diagnostic[] | undefined {
  const { outline, fn } = site;
  const promised = parent ? settingsIn(parent.outline, parent.fn).map(({ property }) => property) : [];
  const isPlainSetter =
    parent &&
    promised.length === 1 &&
    soleExpression(parent.fn)?.kind === 'assignment' &&
    parameterNames(fn).length === 1;
  if (!(isSetter(fn) || isPlainSetter)) return undefined;
  // What the parent does through other calls is not in view.
  if (
    parent &&
    findAll(parent.fn.body, 'call').some(
      ({ receiver, parent: user }) => isOwn(receiver) && user?.kind === 'statement',
    )
  )
    return undefined;
  const above = parentsOf(site, fn).flatMap((base) =>
    tokensIn(base.outline, base.type).flatMap((token) =>
      token.role !== 'syntax' ? textOf(base.outline, token) : [],
    ),
  );
  const overridden = outline.units.filter(
    (other) => other.owner === fn.owner && other.overrides && isSetter(other),
  );
  const known = new Set([...above, ...overridden.map(({ name }) => name)].map(propertyOf));
  if (!parent && !fn.overrides && !above.map(propertyOf).includes(propertyOf(fn.name))) return undefined;
  const settings = settingsIn(outline, fn);
  const extra = settings.find(
    ({ property }) =>
      known.has(property) &&
      ![propertyOf(fn.name), ...promised].includes(property) &&
      !isBookkeeping(property),
  );
  // With no parent to compare, one assignment may be the property's own store under another name.
  if (!extra || (!parent && new Set(settings.map(({ property }) => property)).size < 2 && !callsParent(fn)))
    return undefined;
  const deed = extra.node.kind === 'call' ? 'calls' : 'changes';
  const contrast = parent ? `, which ${titleOf(parent.fn)} does not` : '';
  return [
    {
      about: 'sets',
      text: `${titleOf(fn)} also ${deed} ${code(extra.name)}${contrast}. Code written for the parent type expects to set one and keep the other.`,
      lines: linesOf(outline, [extra.node]),
      isMinor: !isPlainSetter,
    },
  ];
}

function callsParent(fn: FunctionNode): boolean {
  return findAll(fn.body, 'call').some(({ name }) => name === fn.name || name === 'super');
}

function throws(node: Node): boolean {
  return node.kind === 'exit' && (node.form === 'throw' || node.form === 'panic');
}

function rejectionsIn({ body }: FunctionNode): Node[] {
  return statementsOf(body)
    .map(bare)
    .flatMap((node) => (node.kind === 'branch' ? node.arms : []))
    .flatMap((arm) => (arm.body.statements.map(bare).some(throws) ? arm.condition : []));
}

/** The parent has no such check. One that only stands in for a check of the parent's may be weaker. */
function stricter({ outline, fn }: Site, parent: Inherited): Diagnostic[] | undefined {
  const known = rejectionsIn(parent.fn).map((condition) => codeOf(parent.outline, condition));
  const trivial = checksIn(outline, fn).flatMap((check) =>
    isTrivial(outline, check) ? check.condition : [],
  );
  const all = rejectionsIn(fn);
  const given = parameterNames(fn);
  const added = all.find(
    (condition) =>
      !known.includes(codeOf(outline, condition)) &&
      !trivial.includes(condition) &&
      someNode(condition, (node) => node.kind === 'name' && given.includes(node.text)),
  );
  if (!added || !parent.works || (all.length <= known.length && !callsParent(fn))) return undefined;
  return [
    {
      about: 'rejects',
      text: `${titleOf(fn)} fails on a test of ${code(textOf(outline, added), 60)}, which ${titleOf(parent.fn)} does not make. A call that suits the parent can fail here.`,
      lines: linesOf(outline, [added]),
      isMinor: true,
    },
  ];
}

/** It always throws where the parent works, or does nothing where the parent changes its object. */
function withdrawn(site: Site, parent: Inherited): Diagnostic[] | undefined {
  const { outline, fn } = site;
  const only = soleExpression(fn);
  const fails = only !== undefined && throws(only);
  const idles =
    isEmpty(fn.body) && parameterNames(fn).length > 0 && settingsIn(parent.outline, parent.fn).length > 0;
  if (
    !parent.works ||
    !(fails || idles) ||
    isMeantToDiffer(fn.owner ?? '') ||
    refusedInterface.inFunction?.(site).length
  )
    return undefined;
  return [
    {
      about: 'withdraws',
      text: `${titleOf(fn)} ${fails ? 'always fails' : 'does nothing'}, though callers of ${titleOf(parent.fn)} count on it to work.`,
      lines: linesOf(outline, [fn]),
      isMinor: true,
    },
  ];
}
