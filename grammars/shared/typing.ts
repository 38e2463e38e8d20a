// Reading types off the source. A type is its text as it would be written; undefined means not certain.
import type { Subject } from '../../src/engine/language/subject';
import type { Binding, Node, TypeDeclaration } from '../../src/engine/outline/nodes';
import { remembered, textOf, type Outline } from '../../src/engine/outline/outline';
import { commentsIn } from '../../src/engine/outline/tokens';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors, findAll, walk } from '../../src/engine/outline/walk';
import { writerOf } from '../../src/engine/semantics/liveness';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { groupedBy, sole } from '../../src/engine/text/collections';
import type { Span } from '../../src/engine/text/span';

export type Type = string | undefined;

export function typeText(outline: Outline, span: Span | undefined): Type {
  if (!span || commentsIn(outline, span).length) return undefined;
  const text = textOf(outline, span);
  // Line breaks may be all that parts the members of a record type.
  return /\{.*\n/s.test(text)
    ? undefined
    : text.replace(/\s+/g, ' ').replace(/([<([]) |,? ([>)\]])/g, '$1$2');
}

/** The binding, parameter, loop or pattern that declares a variable. */
export function declarerOf({ declaration }: Variable): Node | undefined {
  const writer = writerOf(declaration);
  return writer === declaration ? declaration.parent : writer;
}

/** Splits at the commas that no bracket encloses. */
export function splitList(list: string, separator = ','): string[] {
  const items = [''];
  let depth = 0;
  for (const [piece] of list.matchAll(/[-=]>|<-|./gs)) {
    if ('<([{'.includes(piece)) depth++;
    if ('>)]}'.includes(piece)) depth--;
    if (piece === separator && depth === 0) items.push('');
    else items.push(`${items.pop() ?? ''}${piece}`);
  }
  return items.map((item) => item.trim()).filter(Boolean);
}

/** `a.Map<K, V>` is `Map` with `K` and `V`. */
export function partsOfType(type: Type): { base: string; arguments: string[] } {
  const [, base = '', list = ''] = /^(?:\w+(?:\.|::))*(\w+)(?:<(.*)>)?$/.exec(type ?? '') ?? [];
  return { base, arguments: splitList(list) };
}

const typesByName = remembered(({ root }: Outline) =>
  groupedBy(findAll(root, 'type', walk), ({ name }) => name),
);

/** The file's declaration of a type, unless it has several. */
export function typeNamed(outline: Outline, name: string): TypeDeclaration | undefined {
  const found = (typesByName(outline).get(name) ?? []).filter(({ form }) => form !== 'extension');
  return name ? sole(found) : undefined;
}

export function extensionsOf(outline: Outline, name: string): TypeDeclaration[] {
  return (typesByName(outline).get(name) ?? []).filter(({ form }) => form === 'extension');
}

export function fieldNamed(
  outline: Outline,
  type: TypeDeclaration | undefined,
  name: string,
): Binding | undefined {
  return type?.members
    .flatMap((member) => (member.kind === 'declaration' ? member.bindings : []))
    .find(({ target }) => textOf(outline, target).split(/,\s*/).includes(name));
}

function typeParametersOf({ children }: Node): string[] {
  const list = children.find(({ syntax }) => /^type_parameter(s|_list)$/.test(syntax));
  return (list?.children ?? []).flatMap((parameter) => {
    const names = [...findAll(parameter, 'name'), ...findAll(parameter, 'typeName').slice(0, 1)];
    return names.filter((name, at) => name.kind === 'name' || !at).map(({ text }) => text);
  });
}

/** The function's constants, which a helper cannot see, and those of its type parameters that hide another type. */
const unsureNamesIn = remembered(({ fn, file }: Subject): string[] => {
  const outer = fn.isStatic ? [] : [...ancestors(fn)].flatMap(typeParametersOf);
  return [
    ...findAll(fn.body, 'binding', walk)
      .filter(({ syntax }) => syntax.startsWith('const_'))
      .flatMap(({ names }) => names.map(({ text }) => text)),
    ...typeParametersOf(fn).filter((name) => outer.includes(name) || typeNamed(file, name)),
  ];
});

/** Keeps a long chain of expressions within the stack. */
const DEEPEST = 60;

/** Works out each type once. A type that rests on itself is unknown. */
export abstract class Typer {
  protected readonly outline: Outline;
  private readonly known = new Map<Node | Variable, Type>();
  private depth = 0;

  constructor(protected readonly subject: Subject) {
    this.outline = subject.outline;
  }

  ofVariable(variable: Variable | undefined): Type {
    return variable && this.once(variable, () => this.inferVariable(variable, declarerOf(variable)));
  }

  /** The type of a variable, if it would mean the same in the signature of a helper. */
  ofValue(variable: Variable): Type {
    const type = this.ofVariable(variable);
    return type?.split(/\W+/).some((word) => unsureNamesIn(this.subject).includes(word)) ? undefined : type;
  }

  of(node: Node | undefined): Type {
    if (node?.kind === 'group') return this.of(node.inner);
    const variable = node?.kind === 'name' ? this.variableOf(node) : undefined;
    return variable ? this.ofVariable(variable) : node && this.once(node, () => this.inferExpression(node));
  }

  protected abstract inferVariable(variable: Variable, declarer: Node | undefined): Type;
  protected abstract inferExpression(node: Node): Type;

  protected variableOf(node: Node | undefined): Variable | undefined {
    return node?.kind === 'name' ? scopesOf(this.outline).variableOf(node) : undefined;
  }

  protected text(span: Span | undefined): string {
    return span ? textOf(this.outline, span) : '';
  }

  protected written(span: Span | undefined): Type {
    return typeText(this.outline, span);
  }

  private once(key: Node | Variable, infer: () => Type): Type {
    if (this.known.has(key) || this.depth > DEEPEST) return this.known.get(key);
    this.known.set(key, undefined);
    this.depth++;
    const type = infer();
    this.depth--;
    this.known.set(key, type);
    return type;
  }
}

/** A table from a text of lines `type: name name…`, to look the type up by a name. */
export function tableOf(text: string): Map<string, string> {
  const rows = text
    .trim()
    .split('\n')
    .map((row) => row.trim().split(': '));
  return new Map(
    rows.flatMap(([type = '', names = '']) => names.split(' ').map((name) => [name, type] as const)),
  );
}

export const COMPARISON = /^([<>]=?|[=!]==?|instanceof|in)$/;
