import type { Subject } from '../../src/engine/language/subject';
import type { TypeRules } from '../../src/engine/language/types';
import type { Binding, Call, Member, Node, Parameter } from '../../src/engine/outline/nodes';
import { isTest } from '../../src/engine/outline/operators';
import { remembered } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { enclosing } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf, typeNamed, typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { Typer } from '../../src/engine/semantics/typer';
import { isReassigned } from '../../src/engine/semantics/variables';
import { isOneOf } from '../../src/engine/text/collections';
import { javascriptTypes } from '../javascript/types';
import { partsOfType, splitList, type Type } from '../shared/typing';

export const PRIMITIVE = /^(string|number|boolean|bigint)$/;

/** The written type of what the library gives: `string.trim`, `Date.now`, `parseInt`. */
function resultOf(callee: string): Type {
  if (callee === 'string.split' || callee === 'Object.keys') return 'string[]';
  const sort = callee === 'JSON.stringify' ? 'string' : javascriptTypes.results?.get(`${callee}()`);
  return sort === 'count' || sort === 'integer' ? 'number' : PRIMITIVE.exec(sort ?? '')?.[0];
}

export function isUnion(type: string): boolean {
  return splitList(type, '|').length > 1;
}

export function elementOf(type: Type): Type {
  if (!type || isUnion(type) || type.includes('=>')) return undefined;
  if (type.endsWith('[]'))
    return type
      .slice(0, -2)
      .replace(/^readonly /, '')
      .replace(/^\((.*)\)$/, '$1');
  const {
    base,
    arguments: [element],
  } = partsOfType(type);
  return /^(Readonly)?(Array|Set)$|^Iterable$/.test(base) ? element : undefined;
}

export class TypeScriptTyper extends Typer {
  protected override inferVariable({ declaration, name }: Variable, declarer: Node | undefined): Type {
    const pattern = declaration.parent;
    if (declarer?.kind === 'loop' && pattern === declarer)
      return this.ofLoopVariable(declarer.iterable, declaration);
    if (declarer?.kind !== 'binding' && declarer?.kind !== 'parameter') return undefined;
    const whole = declarer.kind === 'binding' ? this.ofBinding(declarer) : this.ofParameter(declarer);
    if (pattern === declarer) return whole;
    if (pattern?.parent !== declarer) return undefined;
    if (pattern.syntax === 'rest_pattern') return whole;
    return pattern.syntax === 'object_pattern' ? this.ofProperty(whole, name) : undefined;
  }

  private ofBinding(binding: Binding): Type {
    return binding.type ? this.written(binding.type) : this.of(binding.values[0]);
  }

  private ofParameter({ type, defaultValue, syntax, names }: Parameter): Type {
    const written = type ? this.written(type) : this.of(defaultValue);
    if (syntax === 'optional_parameter') return orUndefined(written);
    // A default value takes the place of `undefined`, unless the function puts it back.
    const isSettled = defaultValue && !isReassigned(this.variableOf(names[0]));
    const parts = splitList(written ?? '', '|');
    return isSettled && parts.length > 1 && !written?.includes('=>')
      ? parts.filter((part) => part !== 'undefined').join(' | ')
      : written;
  }

  private ofLoopVariable(iterable: Node | undefined, declaration: Node): Type {
    const keyword = iterable && bareCodeOf(this.outline, { start: declaration.end, end: iterable.start });
    if (keyword !== 'of' || declaration.parent?.children.some(({ kind }) => kind === 'suspend'))
      return undefined;
    return this.of(iterable) === 'string' ? 'string' : elementOf(this.of(iterable));
  }

  protected override inferExpression(node: Node): Type {
    switch (node.kind) {
      case 'literal':
        return super.inferExpression(node);
      case 'not':
        return 'boolean';
      case 'logical':
      case 'ternary':
        return this.alike(node.kind === 'ternary' ? [node.whenTrue, node.whenFalse] : node.children);
      case 'binary':
        return isTest(node)
          ? 'boolean'
          : this.ofOperation(node.operator, [this.of(node.left), this.of(node.right)]);
      case 'unary':
        return /^[-+~]$/.test(node.operator) && this.of(node.operand) === 'number' ? 'number' : undefined;
      case 'collection':
        return node.form === 'list' ? this.alike(node.children)?.concat('[]') : undefined;
      case 'member':
        return this.ofMember(node);
      case 'call':
        return this.ofCall(node);
      case 'suspend':
        return /^Promise<(.+)>$/.exec(this.of(node.children[0]) ?? '')?.[1];
      case 'self':
        return this.ofThis(node);
      default:
        return node.syntax === 'as_expression' ? this.written(node.children[1]) : undefined;
    }
  }

  private ofThis(node: Node): Type {
    const { fn, file } = this.subject;
    const isOwn = enclosing(node, 'function') === fn && !fn.isStatic && this.text(node) === 'this';
    return isOwn && this.isPlainClass(typeNamed(file, fn.owner ?? '')) ? fn.owner : undefined;
  }

  private isPlainClass(declared: Node | undefined): boolean {
    return declared?.children.every(({ syntax }) => syntax !== 'type_parameters') ?? false;
  }

  private alike(nodes: Node[]): Type {
    const [type, ...others] = new Set(nodes.map((node) => this.of(node)));
    return !others.length && PRIMITIVE.test(type ?? '') ? type : undefined;
  }

  private ofOperation(operator: string, operands: Type[]): Type {
    if (operator === '+')
      return operands.includes('string')
        ? 'string'
        : operands.every((type) => type === 'number')
          ? 'number'
          : undefined;
    return operands.includes('number') ? 'number' : undefined;
  }

  private ofMember({ object, name, start, end }: Member): Type {
    if (bareCodeOf(this.outline, { start, end }).includes('?.')) return undefined;
    const type = this.of(object);
    if (name === 'length' && (type === 'string' || elementOf(type))) return 'number';
    // A property that may be narrowed has no one type.
    const property = this.ofProperty(type, name);
    return property && isUnion(property) ? undefined : property;
  }

  /** The type of a property of an interface, class or record type that this file declares without type parameters. */
  ofProperty(type: Type, name: string): Type {
    const { file } = this.subject;
    const declared = typeNamed(file, type ?? '');
    if (!declared || declared.children.some(({ syntax }) => syntax === 'type_parameters')) return undefined;
    const members =
      declared.form === 'alias'
        ? declared.children.find(({ syntax }) => syntax === 'object_type')?.children
        : declared.members;
    for (const member of members ?? []) {
      const holder = member.kind === 'declaration' ? member.bindings[0] : member;
      const [, key, optional] =
        /^(?:(?:readonly|private|protected|public|declare) )*([#\w]+)(\?)?!?:/.exec(
          bareCodeOf(file, member),
        ) ?? [];
      if (key !== name || !holder) continue;
      const written = typeText(file, holder.kind === 'binding' ? holder.type : holder.children.at(-1));
      if (/\bthis\b/.test(written ?? '')) return undefined;
      return optional ? orUndefined(written) : written;
    }
    return undefined;
  }

  private ofCall(call: Call): Type {
    const { receiver, name, callee } = call;
    if (call.form === 'new') return this.ofNew(call);
    if (this.text(callee).includes('?.')) return undefined;
    if (!receiver) {
      const variable = this.variableOf(callee);
      if (!variable) return resultOf(name);
      return variable.scope.parent ? undefined : this.ofDeclared(name, '');
    }
    if (this.text(receiver) === 'Math') return 'number';
    const type = this.of(receiver) ?? (this.variableOf(receiver) ? '?' : this.text(receiver));
    return (
      this.ofDeclared(name, type) ??
      resultOf(`${type.endsWith('[]') && !isUnion(type) ? 'list' : type}.${name}`)
    );
  }

  private ofNew({ receiver, name, children }: Call): Type {
    const typeArguments = children.find(({ syntax }) => syntax === 'type_arguments');
    const isPlain = name === 'Date' || this.isPlainClass(typeNamed(this.subject.file, name));
    return !receiver && (typeArguments ?? isPlain) ? name + this.text(typeArguments) : undefined;
  }

  private ofDeclared(name: string, owner: string): Type {
    const { file } = this.subject;
    const target = functionNamed(file, name, owner);
    const isOverloaded = target?.parent?.children.some(
      (sibling) => sibling.kind === 'other' && bareCodeOf(file, sibling).includes(`${name}(`),
    );
    const returned = target?.typeParameters || isOverloaded ? undefined : typeText(file, target?.returnType);
    return /\b(is|this|asserts)\b/.test(returned ?? '') ? undefined : returned;
  }
}

/** Whether a constant with this value has the type `2` or `'a' | 'b'`, where the typer says `number` or `string`. */
export function isLiteralTyped(value: Node, { outline }: Subject): boolean {
  const parts = new Set([value]);
  for (const node of parts) {
    const variable = node.kind === 'name' ? scopesOf(outline).variableOf(node) : undefined;
    const declarer = variable && declarerOf(variable);
    const isCopy = declarer?.kind === 'binding' && !declarer.mutable && !declarer.type;
    if (!isCopy && !isOneOf(node.kind, 'literal', 'group', 'unary', 'ternary', 'logical')) return false;
    for (const part of isCopy ? declarer.values : node.children.slice(node.kind === 'ternary' ? 1 : 0))
      parts.add(part);
  }
  return true;
}

function orUndefined(type: Type): Type {
  if (!type || /\| undefined$|^(any|unknown)$/.test(type)) return type;
  return /=>|\?/.test(type) ? `(${type}) | undefined` : `${type} | undefined`;
}

export const typerOf = remembered((subject: Subject) => new TypeScriptTyper(subject));

export const typescriptTypes: TypeRules = {
  ...javascriptTypes,
  isStatic: true,
  checksParameters: true,
  kinds: {
    boolean: /^boolean$/,
    integer: /^bigint$/,
    number: /^number$/,
    string: /^string$/,
    list: /^(?:readonly )?(?:([\w.]+(?:<[^|]*>)?(?:\[\])*)|\(([^()]+)\))\[\]$|^(?:Readonly)?Array<([^|]*)>$/,
    set: /^(?:Readonly)?Set<([^|]*)>$/,
    map: /^(?:Readonly)?Map<[^|]*>$/,
  },
  literals: [
    [/^['"`]/, 'string'],
    [/^(?:true|false)$/, 'boolean'],
    [/^\//, 'RegExp'],
    [/^\d.*n$/, 'bigint'],
    [/^[\d.]/, 'number'],
  ],
  typer: typerOf,
};
