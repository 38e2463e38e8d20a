// The elements of a function's markup that could be components of their own, and their copies.
import type { MarkupIdioms } from '../language/idioms/markup';
import type { Subject } from '../language/subject';
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import {
  ancestors,
  bare,
  enclosing,
  findAll,
  someNode,
  statementAround,
  walk,
  walkOwn,
} from '../outline/walk';
import { semanticsOf } from '../semantics/semantics';
import { isReassigned } from '../semantics/variables';
import { isOneOf } from '../text/collections';
import { singularOf, wordsOf } from '../text/names';
import { contains } from '../text/span';

/** Where copies differ: one node from each. */
export type Difference = Node[];

const ROLE_OF_TAG = new Map(
  Object.entries({
    li: 'item',
    tr: 'row',
    td: 'cell',
    ul: 'list',
    ol: 'list',
    tbody: 'rows',
    a: 'link',
    label: 'field',
  }),
);
const TELLING_TAG = /^(?:header|footer|nav|form|table|section|button|option)$/;

export class MarkupParts {
  readonly elements: Node[] = [];

  constructor(
    private readonly subject: Subject,
    private readonly markup: MarkupIdioms,
  ) {
    walkOwn(
      subject.fn.body,
      (node) => node.kind !== 'other' || this.tagOf(node) === undefined || this.elements.push(node),
    );
  }

  tagOf(node: Node): string | undefined {
    return this.markup.elementOf(node, this.subject)?.tag;
  }

  attribute(node: Node, name: string): { node: Node; value?: Node } | undefined {
    return this.markup.elementOf(node, this.subject)?.attributes.find((one) => one.name === name);
  }

  private around(node: Node): Node[] {
    return [...ancestors(node)].filter((above) => this.tagOf(above) !== undefined);
  }

  /** It is returned as the child of a plain element. A component may look at the types of its children. */
  isPlacedPlainly(part: Node): boolean {
    const [parent] = this.around(part);
    if (!parent || /^[A-Z]/.test(this.tagOf(parent) ?? '')) return false;
    const passesOn = (node: Node): boolean =>
      node.kind === 'call'
        ? node.name === 'map'
        : !isOneOf(node.kind, 'binding', 'assignment', 'collection', 'member');
    const way = [...ancestors(part)].filter((above) => contains(parent, above) && above !== parent);
    const isChild = this.markup.slotOf(way.at(-2) ?? part, this.subject) === '' || way.length <= 1;
    const statement = statementAround(this.around(part).at(-1) ?? part);
    const isReturned =
      statement.kind === 'exit' ||
      (statement.parent?.kind === 'block' && statement.parent.tail === statement);
    return (
      way.every(passesOn) &&
      isChild &&
      isReturned &&
      !this.markup.slotOf(way.at(-1)?.children.at(-1) ?? part, this.subject)
    );
  }

  /** An element of the same type that takes its place keeps its state, which it would not once their types differ. */
  hasStandIn(copies: readonly Node[]): boolean {
    const placeOf = (node: Node): string => [node, ...this.around(node)].map((one) => this.tagOf(one)).join();
    return copies.some((part) => {
      const isAlternative = (other: Node): boolean =>
        /^(?:ternary|logical|block|branch|switch)$/.test(
          [...ancestors(part)].find((above) => contains(above, other))?.kind ?? '',
        );
      return this.elements.some(
        (other) =>
          !copies.includes(other) &&
          this.tagOf(other) === this.tagOf(part) &&
          placeOf(other) === placeOf(part) &&
          isAlternative(other),
      );
    });
  }

  /** Undefined unless they differ only in values that can be passed. */
  differences(copies: readonly Node[]): Difference[] | undefined {
    const { outline } = this.subject;
    const semantics = semanticsOf(this.subject);
    const [first] = copies;
    if (
      !first ||
      copies.every(
        (one) =>
          textOf(outline, one).replace(/\n\s*/g, '\n') === textOf(outline, first).replace(/\n\s*/g, '\n'),
      )
    )
      return [];
    const isValue = (node: Node): boolean =>
      (node.kind === 'literal' && !node.children.length) ||
      this.markup.isText(node) ||
      (node.kind === 'name' && node.access === 'read') ||
      (node.kind === 'member' && (node.object.kind === 'name' || isValue(node.object)));
    const shell = (node: Node): string =>
      [node.start, ...node.children.map(({ end }) => end)]
        .map((start, at) =>
          textOf(outline, { start, end: node.children[at]?.start ?? node.end }).replace(/\s*\n\s*/g, '\n'),
        )
        .join('\0');
    const isAlike =
      first.children.length > 0 &&
      copies.every((one) => one.syntax === first.syntax && shell(one) === shell(first));
    const inner = isAlike
      ? first.children.map((_, at) => this.differences(copies.flatMap((one) => one.children[at] ?? [])))
      : [undefined];
    if (inner.every((found) => found !== undefined)) return inner.flat();
    const isKeyOrTag = ({ parent, start, end }: Node): boolean =>
      parent?.kind === 'other' &&
      (/[</]/.test(outline.text.charAt(start - 1)) || outline.text.charAt(end) === ':');
    const isPassable = (node: Node): boolean =>
      isValue(node) &&
      !(node.parent?.kind === 'call' && node.parent.callee === node && node.kind === 'member') &&
      !(node.kind === 'name' && this.subject.language.names.spellingMatters?.(node, outline)) &&
      node.parent?.kind !== 'assignment' &&
      !isKeyOrTag(node) &&
      !(node.kind === 'name' && isReassigned(semantics.variableOf(node))) &&
      semantics.isPure(node);
    return copies.every(isPassable) ? [[...copies]] : undefined;
  }

  /** What the component shows, best first, as lower-case words. */
  namesFor(part: Node): string[][] {
    const tag = this.tagOf(part) ?? '';
    const role = ROLE_OF_TAG.get(tag) ?? (TELLING_TAG.test(tag) ? tag : undefined);
    const classes = this.attribute(part, 'className')?.value;
    const ownClass =
      classes?.kind === 'literal' && /^[a-z]{3,}(?:[-_]*[a-z]{3,})*$/i.test(String(classes.value))
        ? wordsOf(String(classes.value))
        : [];
    const isLayout = ownClass.some((word) =>
      /^(?:flex|grid|container|wrapper|col|text|center|left|right|full|hidden)$/.test(word),
    );
    const styled = isLayout ? [] : ownClass;
    const callback = enclosing(part, 'function');
    const isItem =
      callback?.parent?.kind === 'call' && !this.around(part).some((above) => contains(callback, above));
    const list = isItem
      ? callback.parent
      : role && /^(?:list|rows|table)$/.test(role)
        ? findAll(part, 'call').find(({ name }) => name === 'map')
        : undefined;
    const topic = list ? this.itemOf(list) : [];
    const owner = wordsOf(this.subject.fn.owner ?? this.subject.fn.name).filter(
      (word) => !/^(?:app|render|default|page)$/.test(word),
    );
    const ideas = [
      styled.length > 1 ? styled : [],
      topic.length ? [...topic, role ?? styled[0] ?? 'card'] : [],
      styled.length === 1 && owner.length ? [...owner, ...styled] : [],
      styled,
      role && owner.length ? [...owner, role] : [],
    ];
    const isStutter = (words: string[]): boolean => new Set(words).size < words.length;
    return ideas.filter((words) => words.length && !isStutter(words));
  }

  itemOf(call: Node): string[] {
    const [callback] = call.kind === 'call' ? call.arguments : [];
    const parameter = callback?.kind === 'function' ? callback.parameters[0] : undefined;
    const own = parameter?.names.length === 1 ? (parameter.names[0]?.text ?? '') : '';
    if (own.length > 2) return wordsOf(own);
    const list = call.kind === 'call' && call.receiver ? bare(call.receiver) : undefined;
    const words = wordsOf(list?.kind === 'name' ? list.text : list?.kind === 'member' ? list.name : '');
    return words.map((word, at) => (at === words.length - 1 ? singularOf(word) : word));
  }
}

export function decisionsIn(part: Node): number {
  return findAll(part, 'ternary').length + findAll(part, 'logical').length + findAll(part, 'arm').length;
}

/** A hook, or what belongs to the function that it stands in. */
export function isTiedToFunction(part: Node): boolean {
  const isTied = (node: Node): boolean =>
    node.kind === 'self' ||
    node.kind === 'suspend' ||
    (node.kind === 'name' && node.text === 'arguments') ||
    (node.kind === 'call' && /^use(?:[A-Z]|$)/.test(node.name));
  return someNode(part, isTied, walk);
}
