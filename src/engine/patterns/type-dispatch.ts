// Choices made on what type or kind a value is, whether written as a switch or as a run of ifs.
import { languageOf } from '../language/language';
import type { Arm, Block, FunctionNode, Node, Switch } from '../outline/nodes';
import { textOf, type Outline } from '../outline/outline';
import { bare, someNode, unitAround, walkOwn } from '../outline/walk';
import { codeKey } from '../semantics/same-code';
import { scopesOf } from '../semantics/scopes';
import { fieldAt } from '../semantics/state';
import { sumOver } from '../text/collections';
import { saying } from '../text/names';
import { contains, type Span } from '../text/span';
import { equalityOf } from './comparisons';

export interface TypeDispatch extends Span {
  /** The value whose type is tested, or its tag: `shape`, `shape.kind`. */
  subject: Node;
  arms: { labels: string[]; body: Block }[];
  /** Sorted, without repeats. */
  labels: string[];
  /** The compiler points at it when a variant is added. */
  isChecked: boolean;
  /** The switch, or the first `if`. */
  first: Node;
}

/** Up to this many lines in all, arms are easier to read side by side than in classes of their own. */
export const LONG_ARMS = 20;

const FEWEST_LABELS = 3;
const TAG =
  /(?:^|[._'"@$>:#])(?:type|kind|variant|species|category|tier|role)(?:\(\)|['"]?\])?$|(?:Type|Kind|Species|Category|Tier|Role)(?:\(\))?$/;
const BUILT_IN =
  /^(?:u?int\d*|integer|long|short|byte|bytes|float\d*|double|number|bigint|bool|boolean|str|string|char|character|list|dict|set|tuple|map|array|object|function|symbol|undefined|nil|null|none|some|ok|err|error|date|any)$/i;

/** `Shape::Circle(r)`, `*geo.Circle`, `Circle c` and `'circle'` all name a circle. */
function labelOf(written: string): string {
  return /(?:[\p{L}\w]+(?:\.|::))*([\p{L}_][\p{L}\w-]*)/u.exec(written)?.[1] ?? '';
}

function isTag(outline: Outline, node: Node): boolean {
  return node.end - node.start < 60 && TAG.test(textOf(outline, node));
}

function assembled(parts: Omit<TypeDispatch, 'labels'>): TypeDispatch[] {
  const labels = [...new Set(parts.arms.flatMap((arm) => arm.labels))].filter(Boolean).sort();
  const own = labels.filter((label) => !BUILT_IN.test(label));
  return own.length > 1 && own.length * 2 > labels.length ? [{ ...parts, labels }] : [];
}

function ofSwitch(outline: Outline, node: Switch): TypeDispatch[] {
  const subject = node.subject && bare(node.subject);
  if (!subject) return [];
  const isOnType =
    node.form === 'type' ||
    (node.form === 'pattern' &&
      node.cases.some(({ labels }) =>
        labels.some((label) => /^[\w.:]*\p{Lu}\w*\s*[({]/u.test(textOf(outline, label))),
      ));
  if (!isOnType && !isTag(outline, subject)) return [];
  const arms = node.cases
    .filter(({ isDefault }) => !isDefault)
    .map(({ labels, body }) => ({ labels: labels.map((label) => labelOf(textOf(outline, label))), body }));
  return assembled({
    start: node.start,
    end: node.end,
    first: node,
    subject,
    arms,
    isChecked: node.exhaustive && !node.cases.some(({ labels }) => labels[0]?.kind === 'literal'),
  });
}

function testIn(outline: Outline, { condition }: Arm): { value: Node; type: string } | undefined {
  const test = bare(condition);
  const { design, printer } = languageOf(outline);
  const equality = equalityOf(test, printer.equalsMethod);
  const sides = equality?.isEqual ? [equality.left, equality.right] : [];
  const [value, type] = sides.sort((a, b) => Number(isTag(outline, b)) - Number(isTag(outline, a)));
  if (value && type) return isTag(outline, value) ? { value, type: textOf(outline, type) } : undefined;
  return design?.typeTest?.(test, outline);
}

/** Runs of `if`s, chained or one after another, that all test the same value. */
function ofBranches(outline: Outline, { statements }: Block): TypeDispatch[] {
  const runs: Omit<TypeDispatch, 'labels'>[] = [];
  let open: (typeof runs)[number] | undefined;
  for (const statement of statements) {
    const tested = statement.kind === 'branch' ? testedBy(outline, statement.arms) : undefined;
    if (tested && open && codeKey(outline, [open.subject]) === codeKey(outline, [tested.subject])) {
      open.arms.push(...tested.arms);
      open.end = statement.end;
      continue;
    }
    open = tested && {
      ...tested,
      start: statement.start,
      end: statement.end,
      first: statement,
      isChecked: false,
    };
    if (open) runs.push(open);
  }
  return runs.flatMap(assembled);
}

function testedBy(outline: Outline, branches: Arm[]): Pick<TypeDispatch, 'subject' | 'arms'> | undefined {
  const arms: TypeDispatch['arms'] = [];
  let subject: Node | undefined;
  for (const arm of branches) {
    const test = testIn(outline, arm);
    subject ??= test?.value;
    if (!test || !subject || codeKey(outline, [test.value]) !== codeKey(outline, [subject])) return undefined;
    arms.push({ labels: [labelOf(test.type)], body: arm.body });
  }
  return subject && { subject, arms };
}

/** The dispatches that a switch or a block is, or holds directly. */
export function dispatchesAt(outline: Outline, node: Node, fewest = FEWEST_LABELS): TypeDispatch[] {
  if (node.kind !== 'switch' && node.kind !== 'block') return [];
  const found = node.kind === 'switch' ? ofSwitch(outline, node) : ofBranches(outline, node);
  return found.filter(({ labels }) => labels.filter((label) => !BUILT_IN.test(label)).length >= fewest);
}

export function dispatchesIn(outline: Outline, fn: FunctionNode, fewest?: number): TypeDispatch[] {
  const found: TypeDispatch[] = [];
  walkOwn(fn, (node) => void found.push(...dispatchesAt(outline, node, fewest)));
  return found;
}

export function armLines(outline: Outline, { arms }: TypeDispatch): number {
  return sumOver(arms, ({ body }) => (body.statements.length ? outline.lines.heightOf(body) : 0));
}

/** Data that arrives from elsewhere, or a tree: one switch over its kinds is the usual way to take it in. */
const isMessage = saying(
  'action|event|evt|e|message|msg|node|token|command|cmd|request|response|err|error|op',
);

/** The tag is a field of the object whose method switches on it. */
export function isOnOwnTag(outline: Outline, { subject }: TypeDispatch): boolean {
  return fieldAt({ outline }, subject) !== undefined;
}

/** The types say which variants there are, so a missing arm does not compile. */
function isOnUnion(outline: Outline, { first }: TypeDispatch): boolean {
  const isTyped = unitAround(first)?.parameters.some(
    ({ type }) => type && !/any/.test(textOf(outline, type)),
  );
  const isOpen =
    first.kind !== 'switch' ||
    (first.cases.some(({ isDefault }) => isDefault) && !/never/i.test(textOf(outline, first)));
  const hasUnion = outline.contents.types.some(
    (type) => type.form === 'alias' && /\}\s*\||\b[A-Z]\w+\s*\|/.test(textOf(outline, type)),
  );
  return languageOf(outline).design?.checksStrings === true && isTyped === true && (hasUnion || !isOpen);
}

/** Each arm calculates from fields that no other arm reads, so it is a method of a type that nobody has written. */
export function hidesMethods(outline: Outline, dispatch: TypeDispatch): boolean {
  const { subject, arms, isChecked } = dispatch;
  if (isChecked || isMessage(textOf(outline, subject)) || isOnUnion(outline, dispatch)) return false;
  const holder = textOf(
    outline,
    subject.kind === 'member' || subject.kind === 'index'
      ? subject.object
      : (subject.kind === 'call' && subject.receiver) || subject,
  );
  const partsIn = (body: Block): string[] => {
    const parts: string[] = [];
    walkOwn(body, (node) => {
      const object =
        node.kind === 'member' || node.kind === 'index'
          ? node.object
          : node.kind === 'call'
            ? node.receiver
            : undefined;
      const declaration =
        object?.kind === 'name' ? scopesOf(outline).variableOf(object)?.declaration : undefined;
      const isAlias = declaration !== undefined && contains(dispatch, declaration);
      if (object && (isAlias || textOf(outline, object).split(/\W+/).includes(holder.replace(/^\W/, ''))))
        parts.push(textOf(outline, { start: object.end, end: node.end }));
      else if (isOnOwnTag(outline, dispatch)) parts.push(...[fieldAt({ outline }, node) ?? []].flat());
    });
    return parts;
  };
  const parts = arms.map(({ body }) => partsIn(body));
  const apart = arms.filter(
    ({ body }, at) =>
      someNode(body, (node) => node.kind === 'binary' && /^[-+*/]/.test(node.operator)) &&
      parts[at]?.some((part) => parts.filter((other) => other.includes(part)).length === 1),
  );
  return apart.length > 1 && apart.length * 2 >= arms.length;
}
