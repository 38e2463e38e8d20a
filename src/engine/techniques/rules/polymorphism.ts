import type { DraftPrinter, HierarchyDraft } from '../../language/design';
import type { Subject } from '../../language/subject';
import type { Rewrite, Technique } from '../../language/technique';
import type { Block, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import type { Variable } from '../../outline/variable';
import { findAll, isSelf, someNode, walkFlow } from '../../outline/walk';
import { bareName, sameDispatchElsewhere } from '../../patterns/indexes';
import { named, siteOf } from '../../patterns/site';
import {
  armLines,
  dispatchesIn,
  hidesMethods,
  isOnOwnTag,
  LONG_ARMS,
  type TypeDispatch,
} from '../../patterns/type-dispatch';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { alwaysExits } from '../../semantics/exits';
import { isLocalTo, scopesOf } from '../../semantics/scopes';
import { semanticsOf } from '../../semantics/semantics';
import { pascalCase, wordsOf } from '../../text/names';
import { code, type Prose } from '../../text/prose';
import { contains } from '../../text/span';

export const polymorphism: Technique<'polymorphism'> = {
  id: 'polymorphism',
  title: 'Polymorphism',
  confidence: 'flag-for-review',
  explanation:
    'When several functions make the same choice among types, move each arm to its type, as a method. What one type does is then in one place, and a new type is an addition rather than an edit to every switch.',
  notWhen:
    'The switch stands in one place and its arms work on the same data, or it chooses by data that changes at run time.',
  example: {
    language: 'python',
    before: `def postage(item, zone):
    if isinstance(item, Parcel):
        weight = max(item.weight, item.volume / 5000)
        fee = zone.base + weight * zone.rate
        if item.fragile:
            fee += zone.handling
        if weight > zone.limit:
            fee *= 2
        return fee
    if isinstance(item, Letter):
        fee = zone.stamp
        if item.pages > zone.pages:
            fee += zone.stamp
        if item.signed_for:
            fee += zone.signature
        fee = min(fee, zone.base)
        return fee
    if isinstance(item, Pallet):
        fee = zone.freight * item.spaces
        if item.needs_lift:
            fee += zone.lift
        if not item.stackable:
            fee *= 2
        fee = max(fee, zone.minimum)
        return fee

def by_air(item):
    if isinstance(item, Parcel):
        return item.express
    if isinstance(item, Letter):
        return True
    if isinstance(item, Pallet):
        return False
`,
    after: `class Item:
    def postage(self, zone):
        raise NotImplementedError

class Parcel(Item):
    def postage(self, zone):
        weight = max(self.weight, self.volume / 5000)
        fee = zone.base + weight * zone.rate
        if self.fragile:
            fee += zone.handling
        if weight > zone.limit:
            fee *= 2
        return fee

class Letter(Item):
    def postage(self, zone):
        fee = zone.stamp
        if self.pages > zone.pages:
            fee += zone.stamp
        if self.signed_for:
            fee += zone.signature
        fee = min(fee, zone.base)
        return fee

class Pallet(Item):
    def postage(self, zone):
        fee = zone.freight * self.spaces
        if self.needs_lift:
            fee += zone.lift
        if not self.stackable:
            fee *= 2
        fee = max(fee, zone.minimum)
        return fee

def postage(item, zone):
    return item.postage(zone)

def by_air(item):
    if isinstance(item, Parcel):
        return item.express
    if isinstance(item, Letter):
        return True
    if isinstance(item, Pallet):
        return False
`,
  },
  runs: 'once',
  stage: 'reshape',
  propose(subject) {
    const site = siteOf(subject);
    const printer = site?.facet.drafts;
    if (!printer || !site.fn.parent || site.fn.form === 'closure') return undefined;
    const { outline, fn } = site;
    // Where the compiler checks every switch, only arms that are each long are worth moving.
    const isLong = (dispatch: TypeDispatch): boolean =>
      armLines(outline, dispatch) > LONG_ARMS * (dispatch.isChecked ? dispatch.arms.length : 1);
    const isRepeated = (dispatch: TypeDispatch): boolean =>
      (!dispatch.isChecked || isOnOwnTag(outline, dispatch)) &&
      sameDispatchElsewhere(site, dispatch).length > 0;
    const dispatch =
      dispatchesIn(outline, fn).find((one) => isLong(one) || isRepeated(one)) ??
      dispatchesIn(outline, fn, 2).find((one) => hidesMethods(outline, one));
    if (!dispatch) return undefined;
    const others = sameDispatchElsewhere(site, dispatch).map(({ key }) => bareName(key));
    if (others.length || hidesMethods(outline, dispatch)) return draft(subject, printer, dispatch, others);
    const reason = `Only ${code(fn.name)} chooses among ${named(dispatch.labels)}, and one switch is simpler than a type for each.`;
    return { reason, sites: [dispatch] };
  },
};

/** What the method is called on: `shape` for `shape.kind`, but the tag itself for `this.kind`. */
function holderOf({ subject }: TypeDispatch): Node {
  const object =
    (subject.kind === 'member' && subject.object) || (subject.kind === 'call' && subject.receiver);
  return object && !isSelf(object) ? object : subject;
}

/** The function's variables that the arms use and do not declare. */
function inputsOf({ outline, fn }: Subject, dispatch: TypeDispatch): Variable[] {
  const names = dispatch.arms.flatMap(({ body }) => findAll(body, 'name')).filter((name) => !isSelf(name));
  const variables = new Set(names.flatMap((name) => scopesOf(outline).variableOf(name) ?? []));
  return [...variables].filter(
    (variable) => isLocalTo(variable, fn) && !contains(dispatch, variable.declaration),
  );
}

/** An arm's statements, with the holder renamed and without a closing `break`. */
function bodyOf(subject: Subject, body: Block, from: string[], to: string, isValue: boolean): string[] {
  const statements = body.statements.filter(
    (node) => !(node.kind === 'exit' && node.form === 'break' && !node.label),
  );
  const [first] = statements;
  if (!first) return [];
  if (statements.length === 1 && first.kind === 'block') return bodyOf(subject, first, from, to, isValue);
  const names = statements.flatMap((statement) => findAll(statement, 'name'));
  const editor = new Editor(subject).overwrite(
    names.filter(({ text }) => from.includes(text)),
    to,
  );
  if (isValue && statements.length === 1 && first.kind === 'statement')
    return [builderFor(subject).result(editor.copy(first.expression, editor)).text];
  const copy = editor.copy(statements, editor);
  return [(body.tail === first ? builderFor(subject).result(copy) : copy).text];
}

function draft(
  subject: Subject,
  printer: DraftPrinter,
  dispatch: TypeDispatch,
  others: string[],
): Rewrite | undefined {
  const { outline, fn } = subject;
  const holder = textOf(outline, holderOf(dispatch));
  const inputs = inputsOf(subject, dispatch).filter(({ name }) => name !== holder);
  const alias = dispatch.first.children.find((child) => child.kind === 'name' && child.reach);
  const own = alias ? textOf(outline, alias) : (/\w+$/.exec(holder)?.[0] ?? 'value');
  const isValue = dispatch.first.parent?.kind !== 'block';
  const gives =
    isValue ||
    dispatch.arms.some(
      ({ body }) =>
        body.tail ?? someNode(body, (node) => node.kind === 'exit' && node.form === 'return', walkFlow),
    );
  const hierarchy: HierarchyDraft = {
    name: pascalCase([
      ...(isOnOwnTag(outline, dispatch) ? wordsOf(fn.owner ?? '') : []),
      ...wordsOf(holder).filter((word) => word !== 'this' && word !== 'self'),
    ]),
    method: printer.methodName?.(fn.name) ?? fn.name,
    parameters: inputs.map((variable) => ({
      name: variable.name,
      type: semanticsOf(subject).typeOfVariable(variable).written,
    })),
    returnType: gives && fn.returnType ? textOf(outline, fn.returnType) : undefined,
    self: printer.self(own),
    variants: variantsOf(dispatch).map(({ name, body }) => ({
      name,
      body: bodyOf(subject, body, [own, ...aliasIn(body)], printer.self(own), isValue),
    })),
  };
  const call = `${holder}.${hierarchy.method}(${inputs.map(({ name }) => name).join(', ')})`;
  const fallback = gives ? fallbackAfter(dispatch) : undefined;
  const make = builderFor(subject);
  const statement = gives ? make.result({ text: call }) : make.statement({ text: call });
  const isWholeExpression =
    fn.body.tail === dispatch.first && !fn.body.braced && subject.language.printer.block.close === '}';
  const edits = new Editor(subject)
    .declareAbove(fn, { text: printer.hierarchy(hierarchy) })
    .overwrite(
      { start: dispatch.start, end: (fallback ?? dispatch).end },
      isValue || isWholeExpression ? call : statement,
    )
    .finishDraft();
  if (!edits) return undefined;
  return {
    exact: false,
    edits,
    sites: [dispatch],
    summary: `Each of ${named(hierarchy.variants.map(({ name }) => name))} gets its arm as a method, and ${code(fn.name)} calls ${code(call)}.`,
    gain: { of: 'repetition', points: Math.max(1, others.length) },
    todo: [
      `Where these types exist already, move each method into its own; else give them their fields, and build them where ${code(holder)} is made.`,
      ...lostInMoving(dispatch, inputs),
      ...(others.length ? [`Do the same with the switch in ${named(others)}.`] : []),
    ],
  };
}

/** The name that an arm's own test gives the value: `c` in `shape instanceof Circle c`. */
function aliasIn(body: Block): string[] {
  const tests = body.parent?.children.filter((child) => child !== body) ?? [];
  const declared = tests.flatMap((test) => findAll(test, 'name')).filter(({ reach }) => reach);
  return declared.flatMap(({ text, end }) => (tests.some((test) => test.end === end) ? text : []));
}

/** The exit that follows when every arm has left the function, which is the default arm in all but name. */
function fallbackAfter(dispatch: TypeDispatch): Node | undefined {
  const { parent } = dispatch.first;
  const next =
    parent?.kind === 'block' ? parent.statements.find(({ start }) => start >= dispatch.end) : undefined;
  const allLeave = dispatch.arms.every(({ body }) => !body.statements.length || alwaysExits(body));
  return next?.kind === 'exit' && allLeave ? next : undefined;
}

/** A label with no body of its own shares the next one's. */
function variantsOf({ arms }: TypeDispatch): { name: string; body: Block }[] {
  return arms.flatMap(({ labels, body }, index) => {
    const shared = arms.slice(index).find((arm) => arm.body.statements.length)?.body ?? body;
    return labels.map((label) => ({
      name: /^\p{Lu}.*\p{Ll}/u.test(label) ? label : pascalCase(wordsOf(label)),
      body: shared,
    }));
  });
}

function hasDefault({ first }: TypeDispatch): boolean {
  return first.kind === 'switch'
    ? first.cases.some(({ isDefault }) => isDefault)
    : first.kind === 'branch' && first.otherwise !== undefined;
}

function lostInMoving(dispatch: TypeDispatch, inputs: Variable[]): Prose[] {
  const written = inputs
    .filter(({ references }) => references.some((use) => use.access !== 'read' && contains(dispatch, use)))
    .map(({ name }) => name);
  return [
    ...(written.length ? [`The arms assign to ${named(written)}: return that from the method.`] : []),
    ...(fallbackAfter(dispatch) || hasDefault(dispatch)
      ? ['The default arm is left out. Give it to a type, or make sure that it cannot occur.']
      : []),
  ];
}
