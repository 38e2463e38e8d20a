// Types as they are written. A type is its text; undefined means not certain.
import type { Subject } from '../language/subject';
import type { TypeRules, WrittenTypes } from '../language/types';
import type { Binding, Call, FunctionNode, Member, Node, Parameter } from '../outline/nodes';
import { isOptionalChain } from '../outline/operators';
import { remembered, textOf, type Outline } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { ancestors, enclosing, findAll, isSelf, walk } from '../outline/walk';
import { sole } from '../text/collections';
import type { Span } from '../text/span';
import { functionsNamed } from './calls';
import { declarationOf, declarerOf, fieldNamed, typeNamed, typeText } from './declarations';
import { scopesOf } from './scopes';

type Written = string | undefined;

export function literalType({ literals = [] }: TypeRules, text: string): Written {
  for (const [form, type] of literals) {
    const match = form.exec(text);
    if (match) return match[1] ?? type;
  }
  return undefined;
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

/** What stands in the place of a type that the compiler works out. */
const INFERRED = /^(?:const )?(?:var|auto)$/;

/** Works out each type once. A type that rests on itself is unknown. */
export class Typer implements WrittenTypes {
  protected readonly outline: Outline;
  private readonly known = new Map<Node | Variable, Written>();
  private depth = 0;

  constructor(protected readonly subject: Subject) {
    this.outline = subject.outline;
  }

  ofVariable(variable: Variable | undefined): Written {
    return variable && this.once(variable, () => this.inferVariable(variable, declarerOf(variable)));
  }

  /** The type of a variable, if it would mean the same in the signature of a helper. */
  ofValue(variable: Variable): Written {
    const type = this.ofVariable(variable);
    return type?.split(/\W+/).some((word) => unsureNamesIn(this.subject).includes(word)) ? undefined : type;
  }

  of(node: Node | undefined): Written {
    if (node?.kind === 'group') return this.of(node.inner);
    const variable = this.variableOf(node);
    return variable ? this.ofVariable(variable) : node && this.once(node, () => this.inferExpression(node));
  }

  spelt(type: string): Written {
    return type;
  }

  protected inferVariable({ declaration }: Variable, declarer: Node | undefined): Written {
    if (declarer?.kind === 'assignment') return this.written(declarer.type);
    // Of a rest parameter, most languages write the type of one item.
    if (declarer?.kind === 'parameter' && declarer.isRest)
      return this.subject.language.types.isStatic
        ? this.written(declarer.type)?.match(/^.+\[\]$/)?.[0]
        : undefined;
    const holder = declarationOf(this.subject, declaration);
    const value = inferredFrom(this.subject, holder);
    return value ? this.of(value) : holder && this.declaredBy(holder, this.outline);
  }

  /** The type of the one name that this declares, where brackets after the name do not change it. */
  protected declaredBy({ type, names: [name] }: Binding | Parameter, outline: Outline): Written {
    const written = typeText(outline, type);
    return INFERRED.test(written ?? '') || (name && outline.text[name.end] === '[') ? undefined : written;
  }

  protected inferExpression(node: Node): Written {
    if (node.kind === 'literal') return literalType(this.subject.language.types, this.text(node));
    if (isOptionalChain(node)) return undefined;
    if (node.kind === 'member') return this.ofDeclaredField(node);
    if (node.kind !== 'call') return undefined;
    if (node.form === 'new') return node.syntax === 'new_expression' ? undefined : this.written(node.callee);
    const target = calledInFile(this.subject, node);
    return target?.typeParameters ? undefined : typeText(this.subject.file, target?.returnType);
  }

  private ofDeclaredField({ object, name }: Member): Written {
    const { file } = this.subject;
    const owner = isSelf(object)
      ? enclosing(object, 'function')?.owner
      : /^(?:const |struct )*(\w+)[ *&]*$/.exec(this.of(object) ?? '')?.[1];
    const type = typeNamed(file, owner ?? '');
    const field = fieldNamed(file, type, name);
    const written = field && this.declaredBy(field, file);
    const isGeneric = type && typeParametersOf(type).some((word) => written?.split(/\W+/).includes(word));
    return isGeneric ? undefined : written;
  }

  protected variableOf(node: Node | undefined): Variable | undefined {
    return node?.kind === 'name' ? scopesOf(this.outline).variableOf(node) : undefined;
  }

  protected text(span: Span | undefined): string {
    return span ? textOf(this.outline, span) : '';
  }

  protected written(span: Span | undefined): Written {
    return typeText(this.outline, span);
  }

  private once(key: Node | Variable, infer: () => Written): Written {
    if (this.known.has(key) || this.depth > DEEPEST) return this.known.get(key);
    this.known.set(key, undefined);
    this.depth++;
    const type = infer();
    this.depth--;
    this.known.set(key, type);
    return type;
  }
}

/** The value from which a compiler takes the type of a variable that is declared without one. */
export function inferredFrom({ language, outline }: Subject, holder: Node | undefined): Node | undefined {
  if (!language.types.isStatic || holder?.kind !== 'binding') return undefined;
  return !holder.type || INFERRED.test(textOf(outline, holder.type)) ? sole(holder.values) : undefined;
}

/** The function of the file that a call by a bare name must mean, if the call gives what that returns. */
export function calledInFile({ file, outline, language }: Subject, call: Call): FunctionNode | undefined {
  const { callee, receiver, form } = call;
  if (receiver || form !== 'call') return undefined;
  if (callee?.kind === 'name' && scopesOf(outline).variableOf(callee)?.scope.parent) return undefined;
  const target = sole(functionsNamed(file, call.name));
  if (!target || target.owner || target.isAsync || target.isGenerator) return undefined;
  const mayBeOverload = language.scoping.overloads && call.arguments.length !== target.parameters.length;
  return mayBeOverload || enclosing(target, 'function')?.parent ? undefined : target;
}

export const writtenTypesOf = remembered(
  (subject: Subject): WrittenTypes => subject.language.types.typer?.(subject) ?? new Typer(subject),
);
