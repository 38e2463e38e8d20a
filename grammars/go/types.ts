import type { Subject } from '../../src/engine/language/subject';
import type { TypeRules } from '../../src/engine/language/types';
import type { Binding, Call, Index, Loop, Member, Node } from '../../src/engine/outline/nodes';
import { remembered, textOf } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { callOn } from '../../src/engine/semantics/call-paths';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { declarerOf, fieldNamed, typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { Typer } from '../../src/engine/semantics/typer';
import { splitList, tableOf, usualLiterals, type Type } from '../shared/typing';
import { BASIC, RESULTS } from './library';
import { functionInPackage, nameableIn, sourceOfImport, typeInPackage } from './package';

/** Marks the default type of a constant, which gives way to the type of what it meets. */
const UNTYPED = '~';
const CONSTANT_RANKS = ['~int', '~rune', '~float64'];

export function resultTypes(list: Type): string[] {
  if (!list?.startsWith('(')) return list ? [list] : [];
  const items = splitList(list.slice(1, -1));
  if (!items.some((item) => /^(?!chan |func |map |struct |interface )\w+ /.test(item))) return items;
  // In `(a, b int)` a name without a type takes that of the next.
  return items.map(
    (_, at) =>
      items
        .slice(at)
        .find((item) => item.includes(' '))
        ?.replace(/^\w+ /, '') ?? '',
  );
}

export class GoTyper extends Typer {
  /** Undefined for a constant, which no parameter can stand in for. */
  override ofValue(variable: Variable): Type {
    const declarer = declarerOf(variable);
    return declarer?.kind === 'binding' && !declarer.mutable ? undefined : super.ofValue(variable);
  }

  override spelt(type: string): Type {
    return type.replace(UNTYPED, '');
  }

  /** What a named type of this package is defined as: `struct`, `interface`, or another type. */
  underlying(type: Type, hops = 0): Type {
    const found =
      type && /^\w+$/.test(type) && !BASIC.test(type) ? typeInPackage(this.subject, type) : undefined;
    if (!found || hops > 4) return type;
    const { node, outline } = found;
    if (node.form !== 'alias') return node.form;
    return this.underlying(
      nameableIn(this.subject.file, outline, typeText(outline, node.children.at(-1))),
      hops + 1,
    );
  }

  protected override inferVariable(variable: Variable, declarer: Node | undefined): Type {
    if (declarer?.kind === 'binding') return this.ofBinding(declarer, variable);
    if (declarer?.kind === 'loop') return this.ofRange(declarer, variable);
    if (declarer?.kind === 'parameter')
      return declarer.type && (declarer.isRest ? '[]' : '') + this.text(declarer.type);
    // A named result.
    return declarer?.syntax === 'parameter_declaration' ? this.written(declarer.children.at(-1)) : undefined;
  }

  private positionOf({ declaration }: Variable, from: number): number {
    return bareCodeOf(this.outline, { start: from, end: declaration.start }).split(',').length - 1;
  }

  private ofBinding(binding: Binding, variable: Variable): Type {
    if (binding.type) return this.written(binding.type);
    const at = this.positionOf(variable, binding.target.start);
    const [first, ...more] = binding.values;
    if (!binding.mutable) return this.of(binding.values[at]);
    if (more.length || !this.text(binding.target).includes(','))
      return this.of(binding.values[at])?.replace(UNTYPED, '');
    if (first?.kind === 'call') return this.resultsOf(first)[at];
    return at ? 'bool' : this.of(first);
  }

  private ofRange(loop: Loop, variable: Variable): Type {
    const type = this.of(loop.iterable)?.replace(UNTYPED, '');
    const ranged = this.underlying(type);
    const isKey = this.positionOf(variable, loop.start) === 0;
    if (ranged === 'string') return isKey ? 'int' : 'rune';
    if (ranged === 'int') return type;
    const [key, element] = keyAndElement(ranged);
    return /^(?:<-)?chan (.+)/.exec(ranged ?? '')?.[1] ?? (isKey ? key : element);
  }

  protected override inferExpression(node: Node): Type {
    switch (node.kind) {
      case 'literal':
        return super.inferExpression(node)?.replace(/^/, UNTYPED);
      case 'logical':
        return this.common(this.of(node.children[0]), this.of(node.children[1]));
      case 'not':
        return this.of(node.operand);
      case 'binary':
        if (node.relation) return '~bool';
        return /<<|>>/.test(node.operator)
          ? this.shifted(this.of(node.left))
          : this.common(this.of(node.left), this.of(node.right));
      case 'unary':
        return this.ofUnary(node.operator, this.of(node.operand));
      case 'collection':
        return /^\[\.\.\.|^struct/.test(this.text(node)) ? undefined : this.written(node.children[0]);
      case 'index':
        return this.ofIndex(node);
      case 'member':
        return this.ofField(node);
      case 'call':
        return this.resultsOf(node)[0];
      default:
        if (node.syntax === 'type_assertion_expression') return this.written(node.children[1]);
        return node.syntax === 'type_conversion_expression' && node.children[0]?.syntax !== 'generic_type'
          ? this.written(node.children[0])
          : undefined;
    }
  }

  private shifted(type: Type): Type {
    return type?.startsWith(UNTYPED) ? undefined : type;
  }

  /** Both operands have one type, unless one is a constant. A variable is never that. */
  private common(left: Type, right: Type): Type {
    const typed = [left, right].find((type) => type && !type.startsWith(UNTYPED));
    if (typed || !left || !right) return typed;
    return CONSTANT_RANKS.indexOf(left) >= CONSTANT_RANKS.indexOf(right) ? left : right;
  }

  private ofUnary(operator: string, type: Type): Type {
    if (operator === '&') return type && `*${type}`;
    if (operator === '*') return /^\*(.+)/.exec(type ?? '')?.[1];
    return operator === '<-' ? /^(?:<-)?chan (.+)/.exec(this.underlying(type) ?? '')?.[1] : type;
  }

  private ofIndex(node: Index): Type {
    const type = this.of(node.object)?.replace(UNTYPED, '');
    const indexed = this.underlying(type);
    if (node.syntax !== 'slice_expression') return indexed === 'string' ? 'byte' : keyAndElement(indexed)[1];
    return indexed === 'string' || indexed?.startsWith('[]')
      ? type
      : indexed?.match(/^\[\w+\](.+)/)?.[1]?.replace(/^/, '[]');
  }

  private ofField(member: Member): Type {
    const found = typeInPackage(this.subject, this.of(member.object)?.replace(/^\*/, '') ?? '');
    if (found?.node.form !== 'struct') return undefined;
    const { outline, node } = found;
    return nameableIn(
      this.subject.file,
      outline,
      typeText(outline, fieldNamed(outline, node, member.name)?.type),
    );
  }

  private resultsOf(call: Call): Type[] {
    const { receiver, name, callee } = call;
    const local = this.variableOf(callee);
    if (local?.scope.parent)
      return resultTypes(/^func\([^()]*\) (.+)/.exec(this.ofVariable(local) ?? '')?.[1]);
    if (!receiver) return this.declaredResults(name) ?? this.knownResults(name) ?? [this.ofBuiltIn(call)];

    const source = this.variableOf(receiver)
      ? undefined
      : sourceOfImport(this.subject.file, this.text(receiver));
    // A path with a dot in it is no package of the standard library.
    if (source !== undefined) return source.includes('.') ? [] : (this.knownResults(this.text(callee)) ?? []);
    const owner = this.of(receiver)?.replace(/^\*/, '') ?? '?';
    return this.declaredResults(name, owner) ?? this.knownResults(`${owner}.${name}`) ?? [];
  }

  private declaredResults(name: string, owner?: string): Type[] | undefined {
    const found = functionInPackage(this.subject, name, owner);
    if (!found) return undefined;
    const written = found.node.typeParameters ? undefined : typeText(found.outline, found.node.returnType);
    return resultTypes(written).map((type) => nameableIn(this.subject.file, found.outline, type));
  }

  private knownResults(callee: string): Type[] | undefined {
    return RESULTS.get(callee)
      ?.split(',')
      .map((type) => nameableIn(this.subject.file, undefined, type));
  }

  private ofBuiltIn({ name, arguments: [first] }: Call): Type {
    if (name === 'make') return this.written(first);
    if (name === 'new' && first?.syntax.includes('type') && !this.of(first))
      return scopesOf(this.outline).lookUp(this.text(first), first)
        ? undefined
        : this.written(first)?.replace(/^/, '*');
    if (name === 'append') return this.of(first);
    return BASIC.test(name) || (name && typeInPackage(this.subject, name)) ? name : undefined;
  }
}

/** Of a map, slice or array. */
export function keyAndElement(type: Type): [Type, Type] {
  const [, key, element] = /^map\[((?:[^[\]]|\[[^[\]]*\])+)\](.+)/.exec(type ?? '') ?? [];
  if (key) return [key, element];
  const item = /^\[[^[\]]*\](.+)/.exec(type ?? '')?.[1];
  return item ? ['int', item] : [undefined, undefined];
}

export const typerOf = remembered((subject: Subject) => new GoTyper(subject));

export const goTypes: TypeRules = {
  isStatic: true,
  promotesCharacters: true,
  kinds: {
    boolean: /^bool$/,
    count: /^(?:uint(?:8|16|32|64|ptr)?|byte)$/,
    integer: /^(?:int(?:8|16|32|64)?|rune)$/,
    number: /^float(?:32|64)$/,
    string: /^string$/,
    list: /^\[\w*\](.+)/,
    map: /^map\[/,
  },
  literals: [
    ...usualLiterals('string', 'rune', 'bool'),
    [/^`/, 'string'],
    [/^(?:0[xob][\da-f_]+|[\d_]+)$/i, 'int'],
    [/^[\d_.]+(?:e[-+]?\d+)?$/i, 'float64'],
  ],
  results: tableOf('count: len() cap()'),
  typer: typerOf,
  sortOf: (node, { outline }) =>
    node.kind === 'call' &&
    /^(?:strings|bytes)\.(?:Last)?Index\w*$/.test(textOf(outline, node.callee ?? node))
      ? 'integer'
      : undefined,
  // A method may take the address of its receiver.
  mayLend: (use) => callOn(use) !== undefined,
};
