import type { Subject } from '../../src/engine/language/subject';
import type { Sort, TypeRules } from '../../src/engine/language/types';
import type { Binding, Call, Node } from '../../src/engine/outline/nodes';
import { isTest } from '../../src/engine/outline/operators';
import { remembered } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { bareCodeOf } from '../../src/engine/semantics/code-view';
import { Typer } from '../../src/engine/semantics/typer';
import { contains } from '../../src/engine/text/span';
import { partsOfType, tableOf, usualLiterals, type Type } from '../shared/typing';

const RESULTS = tableOf<Sort>(`
  string: string.trim() string.strip() string.toUpperCase() string.toLowerCase() string.substring() string.replace()
  string: string.repeat() string.concat() *.toString() String.valueOf() String.format() String.join()
  count: string.length() list.length list.size() set.size() map.size()
  integer: *.size() *.indexOf() *.lastIndexOf() *.compareTo() *.ordinal() *.hashCode() Integer.parseInt()
  boolean: *.isEmpty() *.isBlank() *.equals() *.equalsIgnoreCase() *.startsWith() *.endsWith() *.contains()
  boolean: *.containsKey() *.isPresent() *.hasNext() string.matches()
  character: *.charAt()
  list: string.split() string.toCharArray()
`);

const WRITTEN: Partial<Record<Sort, string>> = {
  string: 'String',
  count: 'int',
  integer: 'int',
  boolean: 'boolean',
  character: 'char',
};

export const COLLECTION =
  /^(Collection|Iterable|(Array|Linked)?List|(Hash|LinkedHash|Tree|Enum|Sorted)?(Set|Map)|(Array)?Deque|(Priority)?Queue)$/;

/** Narrowest first: arithmetic gives the wider of its operands, and at least an `int`. */
const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

/** Java writes nearly every type out; only `var` has to be worked out. */
class JavaTyper extends Typer {
  protected override inferVariable({ declaration }: Variable, declarer: Node | undefined): Type {
    const siblings = declaration.parent?.children ?? [];
    const at = siblings.indexOf(declaration);
    const dimensions = siblings[at + 1]?.syntax === 'dimensions' ? this.text(siblings[at + 1]) : '';
    const type = this.declared(declarer, siblings[at - 1]);
    return type && type + dimensions;
  }

  /** An inherited field would come before a variable of the code around the class. */
  protected override variableOf(node: Node | undefined): Variable | undefined {
    const variable = super.variableOf(node);
    const mayHide = (above: Node): boolean => mayInherit(above) && !contains(above, variable?.scope ?? above);
    return node && [...ancestors(node)].some(mayHide) ? undefined : variable;
  }

  private declared(declarer: Node | undefined, before: Node | undefined): Type {
    if (declarer?.kind === 'binding') return this.ofBinding(declarer);
    if (declarer?.kind === 'parameter') {
      const type = this.written(declarer.type);
      return type === 'var' ? undefined : type && type + (declarer.isRest ? '[]' : '');
    }
    const type = this.written(before);
    if (declarer?.kind === 'loop' && type === 'var') return elementOf(this.of(declarer.iterable));
    return type === 'var' || type?.includes('|') ? undefined : type;
  }

  private ofBinding({ parent, type, values }: Binding): Type {
    const written = this.written(type ?? parent?.children.find(({ syntax }) => syntax !== 'modifiers'));
    return written === 'var' ? this.of(values[0]) : written;
  }

  protected override inferExpression(node: Node): Type {
    if (node.kind === 'literal') return super.inferExpression(node);
    if (node.kind === 'logical' || node.kind === 'not' || node.kind === 'patternTest' || isTest(node))
      return 'boolean';
    if (node.kind === 'call') return this.ofCall(node);
    if (node.kind === 'index') return /^(.*)\[\]$/.exec(this.of(node.object) ?? '')?.[1];
    if (node.kind === 'member')
      return node.name === 'length' && this.of(node.object)?.endsWith('[]')
        ? 'int'
        : super.inferExpression(node);
    if (node.kind === 'binary')
      return this.ofOperation(node.operator, this.of(node.left), this.of(node.right));
    if (node.syntax === 'cast_expression')
      return node.children.length === 2 ? this.written(node.children[0]) : undefined;
    if (node.syntax !== 'array_creation_expression') return undefined;
    const [element, ...rest] = node.children;
    const dimensions = rest.filter(({ kind }) => kind !== 'collection');
    return (
      this.text(element) +
      dimensions.map((part) => (part.syntax === 'dimensions' ? this.text(part) : '[]')).join('')
    );
  }

  private ofOperation(operator: string, left: Type, right: Type): Type {
    if (operator === '+' && [left, right].includes('String')) return 'String';
    const ranks = [left, right].map((type) => NUMBERS.indexOf(type ?? ''));
    const isArithmetic = /^[-+*/%]$/.test(operator) && !ranks.includes(-1);
    return isArithmetic ? NUMBERS[Math.max(NUMBERS.indexOf('int'), ...ranks)] : undefined;
  }

  private ofCall(call: Call): Type {
    if (call.form === 'new') {
      const isPlain =
        !call.children.some(({ kind }) => kind === 'type') && !this.text(call.callee).endsWith('<>');
      return isPlain ? this.written(call.callee) : undefined;
    }
    const { file, fn } = this.subject;
    if (!call.receiver) {
      const target = functionNamed(file, call.name, fn.owner);
      const mayBeOverload =
        call.arguments.length !== target?.parameters.length ||
        (call.arguments.length > 0 && mayInherit(fn.parent));
      const returned = mayBeOverload || target.typeParameters ? undefined : target.returnType;
      return returned && file.text.slice(returned.start, returned.end);
    }
    const receiver = this.of(call.receiver);
    if (receiver === 'String') {
      const sort = RESULTS.get(`string.${call.name}()`) ?? RESULTS.get(`*.${call.name}()`);
      return call.name === 'split' ? 'String[]' : sort && WRITTEN[sort];
    }
    const { base } = partsOfType(receiver);
    if (call.name === 'size' && COLLECTION.test(base)) return 'int';
    return call.name === 'get' && base.endsWith('List') ? elementOf(receiver) : undefined;
  }
}

function mayInherit(node: Node | undefined): boolean {
  return node?.kind === 'type' && (node.bases.length > 0 || !node.name);
}

function elementOf(type: Type): Type {
  if (type?.endsWith('[]')) return type.slice(0, -2);
  const {
    base,
    arguments: [element],
  } = partsOfType(type);
  return COLLECTION.test(base) && !element?.startsWith('?') ? element : undefined;
}

export const typerOf = remembered((subject: Subject): Typer => new JavaTyper(subject));

export const javaTypes: TypeRules = {
  isStatic: true,
  promotesCharacters: true,
  kinds: {
    boolean: /^boolean$/,
    integer: /^(?:int|long|short|byte)$/,
    number: /^(?:double|float)$/,
    string: /^String$/,
    character: /^char$/,
    list: /^(.+)\[\]$|^(?:Array|Linked)?List(?:<(?:\?.*|(.+))>)?$/,
    set: /^(?:Hash|LinkedHash|Tree|Enum|Sorted)?Set(?:<(?:\?.*|(.+))>)?$/,
    map: /^(?:Hash|LinkedHash|Tree|Enum|Sorted)?Map(?:<.+>)?$/,
  },
  literals: [
    ...usualLiterals('String', 'char', 'boolean'),
    [/^\d.*l$/i, 'long'],
    [/^(?:0[xb][\da-f_]+|[\d_]+)$/i, 'int'],
    [/^[\d.].*f$/i, 'float'],
    [/^[\d.]/, 'double'],
  ],
  results: RESULTS,
  typer: typerOf,
  sortOf(node, subject) {
    const owner =
      node.kind === 'call' && node.name === 'length' ? typerOf(subject).of(node.receiver) : undefined;
    return /^(?:StringBuilder|StringBuffer|CharSequence)$/.test(owner ?? '') ? 'count' : undefined;
  },
  // A method without a body is not among the file's functions.
  mayMislead: (node, { file }) =>
    node.kind === 'call' &&
    new RegExp(`(?:[dD]ouble|[fF]loat|Boolean) ${node.name}\\(`).test(bareCodeOf(file)),
};
