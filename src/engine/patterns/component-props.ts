// What a piece of markup needs from the function around it, and what its copies differ in.
import type { MarkupIdioms } from '../language/idioms/markup';
import type { Typed } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Name, Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { ancestors, enclosing, findAll, walk } from '../outline/walk';
import { semanticsOf } from '../semantics/semantics';
import { groupedBy } from '../text/collections';
import { camelCase, wordsOf } from '../text/names';
import { contains } from '../text/span';
import type { Difference, MarkupParts } from './markup-parts';

/** A prop, with what each copy passes for it and where the first reads it. */
export interface Prop extends Typed {
  values: Node[];
  uses: Node[];
}

/** Text, or an attribute's string: a name in its place needs braces. */
export function isWrittenBare(subject: Subject, markup: MarkupIdioms, node: Node): boolean {
  const inBraces = subject.outline.text.charAt(node.parent?.start ?? 0) === '{';
  return markup.isText(node) || (!inBraces && Boolean(markup.slotOf(node, subject)));
}

interface Extraction {
  parts: MarkupParts;
  copies: Node[];
  differences: Difference[];
  key: Node | undefined;
  topic: string[];
}

export function propsOf(
  subject: Subject,
  markup: MarkupIdioms,
  { parts, copies, differences, key, topic }: Extraction,
): Prop[] | undefined {
  const semantics = semanticsOf(subject);
  const [first = subject.fn] = copies;
  const outerOf = (name: Name): Variable | undefined => {
    const variable = semantics.variableOf(name);
    return variable?.scope.parent && !copies.some((copy) => contains(copy, variable.scope))
      ? variable
      : undefined;
  };
  // A prop keeps the value that it had when the element was made.
  const isSteady = (variable: Variable): boolean =>
    variable.references.every(
      (use) =>
        use.access === 'read' ||
        (use.end <= first.start &&
          enclosing(use, 'function') === enclosing(variable.declaration, 'function')),
    ) && !enclosing(first, 'loop');
  const names = copies.flatMap((copy) => findAll(copy, 'name', walk));
  if (names.some((name) => [outerOf(name)].some((variable) => variable && !isSteady(variable))))
    return undefined;

  const passedOver = [...differences.flatMap(([one]) => one ?? []), ...(key ? [key] : [])];
  const staying = findAll(first, 'name', walk).filter(
    (name) => !passedOver.some((one) => contains(one, name)),
  );
  const props: Prop[] = [];
  const taken = new Set(staying.map(({ text }) => text));
  for (const [variable, mentions] of groupedBy(staying, outerOf)) {
    const [use] = mentions;
    // Each copy has to mean the same variable by it.
    if (names.some((name) => name.text === use.text && outerOf(name) !== variable)) return undefined;
    const type = markup.propType?.(variable, first, subject);
    // One letter will do for the item of a short callback, but not for a prop.
    const isItem =
      variable.name.length < 3 &&
      variable.scope.kind === 'function' &&
      variable.scope.parameters[0]?.names[0] === variable.declaration;
    const list = isItem && variable.scope.parent?.kind === 'call' ? variable.scope.parent : undefined;
    const better = list && camelCase(parts.itemOf(list));
    const { reserved, spellingMatters } = subject.language.names;
    const isRenamed =
      better &&
      !taken.has(better) &&
      !reserved.test(better) &&
      !mentions.some((one) => spellingMatters?.(one, subject.outline));
    if (isRenamed) taken.add(better);
    props.push({
      name: isRenamed ? better : variable.name,
      type,
      values: copies.map(() => use),
      uses: isRenamed ? mentions : [],
    });
  }
  const textsOf = (values: Node[]): string =>
    values.map((value) => textOf(subject.outline, value)).join('\0');
  for (const group of groupedBy(differences, textsOf).values()) {
    const [values] = group;
    const uses = group.flatMap(([one]) => one ?? []);
    const name = ideasFor(subject, markup, values, uses, topic).find(
      (idea) => idea && !taken.has(idea) && !subject.language.names.reserved.test(idea),
    );
    const isLocal = values.some((value) =>
      findAll(value, 'name').some((one) => semantics.variableOf(one)?.scope.parent && !outerOf(one)),
    );
    // It is now read whether or not the part gets to it.
    const isAlwaysRead =
      uses.some((use) => isReachedAlways(use, first)) || values.every(({ kind }) => kind !== 'member');
    // White space at the edge of a text depends on what stands beside it.
    const isOddText = values.some(
      (value) => markup.isText(value) && /["&\n]|^\s|\s$/.test(textOf(subject.outline, value)),
    );
    if (!name || isLocal || !isAlwaysRead || isOddText) return undefined;
    taken.add(name);
    props.push({ name, type: markup.propType && typeOfAll(subject, markup, values, copies), values, uses });
  }
  const isSpecial = ({ name, type }: Prop): boolean =>
    /^(?:key|ref)$/.test(name) || Boolean(markup.propType && !type);
  return props.some(isSpecial) ? undefined : props;
}

function isReachedAlways(use: Node, part: Node): boolean {
  return [use, ...ancestors(use)].every((node) => {
    const { parent } = node;
    if (!parent || !contains(part, parent)) return true;
    const isSkippable = parent.kind === 'ternary' || parent.kind === 'logical';
    return parent.kind !== 'function' && (!isSkippable || parent.children[0] === node);
  });
}

function typeOfAll(
  subject: Subject,
  markup: MarkupIdioms,
  values: Node[],
  copies: Node[],
): string | undefined {
  const types = values.map((value, at) => {
    const variable = value.kind === 'name' ? semanticsOf(subject).variableOf(value) : undefined;
    if (variable) return markup.propType?.(variable, copies[at] ?? value, subject);
    // Another attribute may take only some strings.
    const takesAnyText = /^(?:className|id|htmlFor|name|title|placeholder|href|alt)$/.test(
      markup.slotOf(value, subject) ?? '',
    );
    if (markup.isText(value) || (takesAnyText && isWrittenBare(subject, markup, value))) return 'string';
    const { written: type } = semanticsOf(subject).typeOf(value);
    return type === 'number' || (type === 'string' && value.kind !== 'literal') ? type : undefined;
  });
  return types.every((type) => type === types[0]) ? types[0] : undefined;
}

function ideasFor(
  subject: Subject,
  markup: MarkupIdioms,
  values: Node[],
  uses: Node[],
  topic: string[],
): string[] {
  const [first] = values;
  if (first && markup.isText(first)) return ['label', 'text', 'note'];
  const wordLists = values.map((value) =>
    wordsOf(value.kind === 'member' ? value.name : value.kind === 'name' ? value.text : ''),
  );
  const shared = wordLists[0]?.filter((word) => wordLists.every((words) => words.includes(word))) ?? [];
  const common = shared.length === 1 && /^(?:set|on|handle|is|has)$/.test(shared[0] ?? '') ? [] : shared;
  const slots = uses.flatMap((use) => camelCase(wordsOf(markup.slotOf(use, subject) ?? '')) || []);
  const holder =
    values[0]?.kind === 'member' &&
    values[0].object.kind === 'name' &&
    /^errors?$/.test(values[0].object.text);
  const isCalled = uses.some(({ parent }, at) => parent?.kind === 'call' && parent.callee === uses[at]);
  const event = uses.map((use) => markup.slotOf(enclosing(use, 'function') ?? use, subject)).find(Boolean);
  const isRecord = uses.some(({ parent }) => parent?.kind === 'member');
  const own = holder
    ? ['error']
    : isCalled
      ? [event ?? '']
      : isRecord
        ? [topic[0] ?? '', 'item']
        : first?.kind === 'literal'
          ? []
          : ['value'];
  return [...slots.sort((a, b) => a.length - b.length), camelCase(common), ...own];
}
