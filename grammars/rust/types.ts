import type { Subject } from '../../src/engine/language/subject';
import type { TypeRules } from '../../src/engine/language/types';
import type { Binding, Block, Call, Literal, Member, Node } from '../../src/engine/outline/nodes';
import { isTest } from '../../src/engine/outline/operators';
import { remembered } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { enclosing } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { bareCodeBefore, bareCodeOf, maskedTextOf } from '../../src/engine/semantics/code-view';
import { fieldNamed, typeNamed, typeText } from '../../src/engine/semantics/declarations';
import { scopesOf } from '../../src/engine/semantics/scopes';
import { Typer } from '../../src/engine/semantics/typer';
import { isOneOf } from '../../src/engine/text/collections';
import { partsOfType, splitList, tableOf, type Type } from '../shared/typing';
import {
  CONTAINER,
  FORMATS,
  KEEPS_NUMBER,
  NUMBER,
  RESULTS,
  SCALAR,
  TEXT_ITEMS,
  TEXT_RESULTS,
} from './library';
import { isNameable } from './modules';
import { payloadsOf } from './payloads';

/** A number without a suffix takes the type of what it meets. */
export const ANY_NUMBER = '{number}';

export const STATIC_TEXT = "&'static str";

export function isDeclaredMutable(
  variable: Variable | undefined,
  { outline }: Pick<Subject, 'outline'>,
): boolean {
  const start = variable?.declaration.start ?? 0;
  return /\bmut$/.test(bareCodeBefore(outline, start));
}

/** What a reference, or a reference to one, points at. */
export function referent(type: Type): Type {
  return type?.replace(/^(&('\w+ )?(mut )?)+/, '');
}

/** Of a slice, array or vector. */
function elementOf(type: Type): Type {
  const target = referent(type) ?? '';
  if (target.startsWith('[')) return splitList(target.slice(1, -1), ';')[0];
  const {
    base,
    arguments: [element],
  } = partsOfType(target);
  return base === 'Vec' || base === 'VecDeque' ? element : undefined;
}

const isText = (type: Type): boolean => /^(str|String)$/.test(referent(type) ?? '');
const borrowed = (type: Type, how = '&'): Type => type && how + type;

export class RustTyper extends Typer {
  /** Undefined for a constant or function, and for a type that is only partly written. */
  override ofValue(variable: Variable): Type {
    const type = variable.declaration.reach === 'onward' ? super.ofValue(variable) : undefined;
    const { owner, parent } = this.subject.fn;
    // The type of `self` is known without its arguments.
    const isGeneric = parent?.children.some(
      (part) => part.syntax === 'generic_type' && partsOfType(this.text(part)).base === owner,
    );
    if (isGeneric && referent(type) === owner) return type?.replace(/\w+$/, 'Self');
    return /(?<!')\b_\b|\{/.test(type ?? '') ? undefined : type;
  }

  override spelt(type: string): Type {
    return type.includes('{') ? undefined : type.replace(STATIC_TEXT, '&str');
  }

  protected override inferVariable(variable: Variable, declarer: Node | undefined): Type {
    const type = this.bound(variable, declarer);
    if (/^&('static )?str$/.test(type ?? '') && declarer?.kind === 'binding')
      return this.ofText(variable, declarer, type);
    // What is put into it later may live less long than what it starts with.
    const isInferred = declarer?.kind !== 'parameter' && !(declarer?.kind === 'binding' && declarer.type);
    if (isInferred && type?.includes("'static") && isDeclaredMutable(variable, this.subject))
      return undefined;
    if (declarer?.kind !== 'binding') return type === ANY_NUMBER ? this.fromUse(variable) : type;
    if (type === ANY_NUMBER) return this.fromUse(variable) ?? this.byDefault(variable, declarer);
    return type ?? this.fromFirstPush(variable, declarer);
  }

  /** A `&str` is `'static` when every value that it ever gets is. */
  private ofText({ references }: Variable, binding: Binding, first: Type): Type {
    if (binding.type && first === STATIC_TEXT) return first;
    const later = references.slice(1).flatMap(({ parent, access }) => {
      if (access !== 'read') return [parent?.kind === 'assignment' ? this.of(parent.values[0]) : undefined];
      return parent?.kind === 'unary' && parent.operator === '&mut' ? [undefined] : [];
    });
    const types = [binding.type ? this.of(binding.values[0]) : first, ...later];
    if (types.every((type) => type === STATIC_TEXT)) return STATIC_TEXT;
    return binding.type || types.includes('&str') ? '&str' : undefined;
  }

  /** A number that only meets literals and is printed has nothing to fix its type. */
  private byDefault({ references, declaration }: Variable, { values: [value] }: Binding): Type {
    const isFree = (name: Node): boolean => {
      const holder = name.parent?.kind === 'literal' ? name.parent.parent : name.parent;
      if (holder?.kind === 'call')
        return holder.form === 'macro' && FORMATS.test(holder.name) && isPrintedAlone(this.text(holder));
      const isClosed = holder?.kind === 'assignment' || (holder?.kind === 'binary' && isTest(holder));
      return isClosed && holder.children.every((side) => side === name || /^[\d_.]+$/.test(this.text(side)));
    };
    if (!references.every((name) => name === declaration || isFree(name))) return undefined;
    return /^-?\d+$/.test(this.text(value)) ? 'i32' : undefined;
  }

  /** An empty vector takes the type of the first thing that is done to it. */
  private fromFirstPush({ references: [, first] }: Variable, { type, values: [value] }: Binding): Type {
    const call = first?.parent?.kind === 'member' ? first.parent.parent : undefined;
    const isEmpty = !type && /^(Vec::new\(\)|vec!\[\])$/.test(this.text(value));
    const element = isEmpty && call?.kind === 'call' && call.name === 'push' && this.of(call.arguments[0]);
    return element && !/[&{]/.test(element) ? `Vec<${element}>` : undefined;
  }

  private bound(variable: Variable, declarer: Node | undefined): Type {
    if (declarer?.kind === 'binding')
      return this.inPattern(this.text(declarer.target), this.ofBinding(declarer), variable.name);
    if (declarer?.kind === 'patternTest')
      return this.inPattern(this.text(declarer.pattern), this.of(declarer.value), variable.name);
    if (declarer?.kind === 'parameter')
      return variable.declaration.parent === declarer ? this.written(declarer.type) : undefined;
    if (declarer?.kind === 'case' && declarer.parent?.kind === 'switch')
      return this.inPattern(this.text(declarer.labels[0]), this.of(declarer.parent.subject), variable.name);
    if (declarer?.kind !== 'loop') return undefined;
    const pattern = maskedTextOf(this.outline)
      .slice(declarer.keyword.end, declarer.iterable?.start)
      .replace(/\bin\s*$/, '');
    return this.inPattern(pattern.trim(), this.itemOf(declarer.iterable), variable.name);
  }

  private ofBinding({ type, values }: Binding): Type {
    return type ? this.written(type) : this.of(values[0]);
  }

  /** The type that `name` gets when a value of `type` meets a simple pattern. */
  private inPattern(pattern: string, type: Type, name: string): Type {
    if (!type || pattern === name || pattern === `mut ${name}`) return type;
    if (pattern.startsWith('&'))
      return /^&[^'m]/.test(type) ? this.inPattern(pattern.slice(1), type.slice(1), name) : undefined;
    const [, how = '', target = type] = /^(&(?:mut )?)([^&'].*)/.exec(type) ?? [];
    const payload = /^[&']/.test(target) ? undefined : payloadsOf(this.subject.file, pattern)?.get(name);
    const owner = typeNamed(this.subject.file, pattern.replace(/::.*/s, ''));
    if (payload) return borrowed(this.outsideItsHome(payload, owner), how);
    const [, wrapper, inner] = /^(Some|Ok|)\((.*)\)$/s.exec(pattern) ?? [];
    if (inner === undefined || (how && /\b(ref|mut)\b|&/.test(inner))) return undefined;
    const parts = splitList(inner);
    const at = parts.findIndex((part) => new RegExp(`\\b${name}\\b`).test(part));
    const isWrapped = /^(Option|Result)$/.test(partsOfType(target).base);
    const types = wrapper
      ? isWrapped
        ? partsOfType(target).arguments
        : []
      : splitList(/^\((.*)\)$/.exec(target)?.[1] ?? '');
    return parts.includes('..') ? undefined : this.inPattern(parts[at] ?? '', borrowed(types[at], how), name);
  }

  /** The type of a number from an assignment, comparison, index or return that fixes it. */
  private fromUse({ references }: Variable): Type {
    for (const name of references) {
      const type = referent(this.demandedOf(name));
      if (NUMBER.test(type ?? '')) return type;
    }
    return undefined;
  }

  /** The type that the place where a number stands asks for. */
  demandedOf(node: Node): Type {
    const { parent } = node;
    if (parent?.kind === 'assignment' && !/<<|>>/.test(parent.operator))
      return this.of(parent.targets[0] === node ? parent.values[0] : parent.targets[0]);
    if (parent?.kind === 'binary' && !/<<|>>/.test(parent.operator))
      return this.of(parent.left === node ? parent.right : parent.left);
    if (parent?.kind === 'index' && parent.object !== node)
      return elementOf(this.of(parent.object)) && 'usize';
    const host = enclosing(node, 'function');
    const isReturned = host?.body.tail === node || (parent?.kind === 'exit' && parent.form === 'return');
    return isReturned ? this.written(host?.returnType) : undefined;
  }

  /** What a `for` loop gets from the expression. */
  private itemOf(node: Node | undefined): Type {
    if (node?.kind === 'group') return this.itemOf(node.inner);
    if (node?.syntax === 'range_expression') return this.numeric(node.children);
    const adapted =
      node?.kind === 'call' && node.callee?.syntax === 'field_expression'
        ? this.itemOfMethod(node)
        : undefined;
    const type = this.of(node);
    return adapted ?? borrowed(elementOf(type), /^&('\w+ )?(mut )?/.exec(type ?? '')?.[0] ?? '');
  }

  private itemOfMethod({ name, receiver }: Call): Type {
    if (/^(rev|skip|take|step_by|filter)$/.test(name)) return this.itemOf(receiver);
    if (name === 'enumerate') return this.itemOf(receiver)?.replace(/.+/, '(usize, $&)');
    if (name === 'copied' || name === 'cloned') return /^&(.+)/.exec(this.itemOf(receiver) ?? '')?.[1];
    if (name === 'iter' || name === 'iter_mut')
      return borrowed(elementOf(this.of(receiver)), name === 'iter' ? '&' : '&mut ');
    return isText(this.of(receiver)) ? TEXT_ITEMS.get(name) : undefined;
  }

  /** The type that the operands of arithmetic share. All must be numbers: other types define it as they like. */
  private numeric(operands: Node[]): Type {
    const types = operands.map((operand) => referent(this.of(operand)));
    const known = types.find((type) => NUMBER.test(type ?? ''));
    return types.every((type) => type === known || type === ANY_NUMBER) ? (known ?? types[0]) : undefined;
  }

  protected override inferExpression(node: Node): Type {
    switch (node.kind) {
      case 'literal':
        return this.ofLiteral(node);
      case 'logical':
        return 'bool';
      case 'not':
        return this.of(node.operand) === 'bool' ? 'bool' : undefined;
      case 'binary':
        return node.relation
          ? 'bool'
          : this.numeric(/<<|>>/.test(node.operator) ? [node.left] : node.children);
      case 'unary':
        return this.ofUnary(node.operator, node.operand);
      case 'branch':
        return this.ofArms([...node.arms, node.otherwise]);
      case 'switch':
        return this.ofArms(node.cases);
      case 'self':
        return this.ofSelf();
      case 'member':
        return this.ofField(node);
      case 'index':
        return this.ofIndex(this.of(node.object), node.children[1]);
      case 'call':
        return this.ofCall(node);
      case 'propagate':
        return /^(Option|Result)$/.test(partsOfType(this.of(node.operand)).base)
          ? partsOfType(this.of(node.operand)).arguments[0]
          : undefined;
      case 'collection':
        return node.form === 'record' ? this.plainType(this.text(node.children[0])) : undefined;
      default:
        return node.syntax === 'type_cast_expression' ? this.written(node.children[1]) : undefined;
    }
  }

  private ofLiteral(node: Literal): Type {
    const type = super.inferExpression(node);
    if (node.form === 'number') return type && this.text(node).endsWith(type) ? type : ANY_NUMBER;
    return type === '&str' ? STATIC_TEXT : type;
  }

  private ofArms(arms: ({ body: Block } | undefined)[]): Type {
    return arms.every((arm) => this.of(arm?.body.tail) === STATIC_TEXT) ? STATIC_TEXT : undefined;
  }

  private ofIndex(indexed: Type, index: Node | undefined): Type {
    if (index?.syntax !== 'range_expression')
      return /^(usize|\{number\})$/.test(this.of(index) ?? '') ? elementOf(indexed) : undefined;
    return isText(indexed) ? 'str' : elementOf(indexed)?.replace(/.+/, '[$&]');
  }

  private ofUnary(operator: string, operand: Node): Type {
    const type = this.of(operand);
    if (operator === '*') return /^&(?:'\w+ )?(?:mut )?(.+)/.exec(type ?? '')?.[1];
    return operator === '-' ? this.numeric([operand]) : borrowed(type, operator === '&' ? '&' : '&mut ');
  }

  private ofSelf(): Type {
    const { fn } = this.subject;
    const how = /^&('\w+ )?(mut )?/.exec(this.text(fn.parameters[0]))?.[0] ?? '';
    return borrowed(fn.owner, how);
  }

  /** The name, if the file declares a type by it that has no parameters. */
  private plainType(name: string): Type {
    const declared = typeNamed(this.subject.file, name === 'Self' ? (this.subject.fn.owner ?? '') : name);
    return declared?.children.every(({ syntax }) => syntax !== 'type_parameters') ? declared.name : undefined;
  }

  private ofField({ object, name, syntax }: Member): Type {
    if (syntax !== 'field_expression') return undefined;
    const { file } = this.subject;
    const declared = typeNamed(file, partsOfType(referent(this.of(object))).base);
    return this.outsideItsHome(typeText(file, fieldNamed(file, declared, name)?.type), declared);
  }

  /** A type as it was written in another item, unless it names that item's parameters or a lifetime. */
  private outsideItsHome(type: Type, ...homes: (Node | undefined)[]): Type {
    const lists = homes.flatMap(
      (home) => home?.children.filter(({ syntax }) => syntax === 'type_parameters') ?? [],
    );
    const parameters = lists.flatMap((list) => bareCodeOf(this.subject.file, list).match(/\w+/g) ?? []);
    const isForeign =
      /\b(Self|impl)\b|'(?!static)/.test(type ?? '') ||
      type?.split(/\W+/).some((word) => parameters.includes(word));
    return isForeign || !isNameable(type, homes[0], this.subject) ? undefined : type;
  }

  private ofCall(call: Call): Type {
    const { receiver, name, callee } = call;
    if (call.form === 'macro') return name === 'format' ? 'String' : this.ofVecMacro(call);
    if (!receiver)
      return this.variableOf(callee)?.declaration.reach === 'onward' ? undefined : this.ofDeclared(name, '');
    if (callee?.syntax !== 'field_expression')
      return this.ofAssociated(this.text(receiver).replace('::<', '<'), name);
    const type = referent(this.of(receiver));
    if (!type) return this.ofIteration(call);
    return this.ofDeclared(name, partsOfType(type).base || '?') ?? this.ofMethod(call, type);
  }

  private ofDeclared(name: string, owner: string): Type {
    const { file } = this.subject;
    const target = functionNamed(file, name, owner);
    if (!target || target.isAsync) return undefined;
    const returned = typeText(file, target.returnType);
    return returned === 'Self' ? this.plainType(owner) : this.outsideItsHome(returned, target, target.parent);
  }

  private ofAssociated(type: string, name: string): Type {
    const owner = (type === 'Self' ? this.subject.fn.owner : partsOfType(type).base) || '?';
    const isWhole = CONTAINER.test(owner) && (type === 'String' || type.endsWith('>'));
    return (
      this.ofDeclared(name, owner) ?? (isWhole && /^(new|with_capacity|from)$/.test(name) ? type : undefined)
    );
  }

  /** `….iter().count()` and `….iter().sum::<u32>()`. */
  private ofIteration(call: Call): Type {
    const [, summed, counted] =
      /\.(?:iter|chars|bytes|lines)\(\).*\.(?:(?:sum|product)::<(\w+)>|(count))\(\)$/s.exec(
        this.text(call),
      ) ?? [];
    return counted ? 'usize' : summed;
  }

  private ofVecMacro({ name, arguments: [first], start, end }: Call): Type {
    const isLiteral =
      name === 'vec' &&
      first?.kind === 'literal' &&
      /^[;,\]]/.test(bareCodeOf(this.outline, { start: first.end, end }));
    const element =
      isLiteral && bareCodeOf(this.outline, { start, end: first.start }) === 'vec!['
        ? this.of(first)
        : undefined;
    return SCALAR.test(element ?? '') ? `Vec<${element}>` : undefined;
  }

  private ofMethod(call: Call, type: string): Type {
    const { name } = call;
    if (NUMBER.test(type) && KEEPS_NUMBER.test(name))
      return this.of(call.receiver) === type ? type : undefined;
    const isStandard =
      SCALAR.test(type) ||
      isText(type) ||
      type.startsWith('[') ||
      CONTAINER.test(partsOfType(type).base) ||
      /^(Option|Result)</.test(type);
    if (!isStandard) return undefined;
    if (name === 'to_vec') return elementOf(type)?.replace(/.+/, 'Vec<$&>');
    // On a reference to a reference, these copy the inner one.
    if (/^(clone|to_owned)$/.test(name) && /^(&('\w+ )?(mut )?){2}/.test(this.of(call.receiver) ?? ''))
      return undefined;
    if (name === 'clone') return CONTAINER.test(partsOfType(type).base) ? type : undefined;
    return (isText(type) ? TEXT_RESULTS.get(name) : undefined) ?? RESULTS.get(name);
  }
}

/** Each argument after the format string is a bare name, and none of them sets a width. */
function isPrintedAlone(macro: string): boolean {
  return /^\w+!\(\s*"[^"$*]*"(\s*,\s*\w+)*,?\s*\)$/.test(macro);
}

export const typerOf = remembered((subject: Subject) => new RustTyper(subject));

export const rustTypes: TypeRules = {
  isStatic: true,
  kinds: {
    boolean: /^bool$/,
    count: /^u(?:\d+|size)$/,
    integer: /^i(?:\d+|size)$/,
    number: /^f(?:32|64)$/,
    string: /^(?:&str|String)$/,
    character: /^char$/,
    list: /^(?:&(?:mut )?)?(?:Vec<(.+)>|\[([^;]+)(?:;[^;]+)?\])$/,
    set: /^(?:&(?:mut )?)?(?:Hash|BTree)Set<(.+)>$/,
    map: /^(?:&(?:mut )?)?(?:Hash|BTree)Map<.+>$/,
  },
  literals: [
    [/^r?#*"/, '&str'],
    [/^b'/, 'u8'],
    [/^'/, 'char'],
    [/^(?:true|false)$/, 'bool'],
    [/^\d.*([iu](?:\d+|size))$/, ''],
    [/^0[xob]|^[\d_]+$/, 'i32'],
    [/^\d.*f32$/, 'f32'],
    [/^\d/, 'f64'],
  ],
  results: tableOf('count: *.len() *.count()'),
  typer: typerOf,
  // `!` also flips the bits of a number, and a trait's method has no body to be found by.
  mayMislead: (node, { file }) =>
    node.kind === 'not' ||
    (node.kind === 'call' &&
      (node.arguments.length > 0 || /fn (len|count)\([^)]*\)->(?!usize)/.test(bareCodeOf(file)))),
  // A method, a macro and a `ref mut` pattern borrow without a sign.
  mayLend: (use, outline) =>
    isDeclaredMutable(scopesOf(outline).variableOf(use), { outline }) &&
    use.access === 'read' &&
    isOneOf(use.parent?.kind, 'member', 'call', 'binding', 'patternTest', 'switch'),
};
