import type { Subject } from '../../src/engine/language/subject';
import type { Binding, Call, Node } from '../../src/engine/outline/nodes';
import { remembered } from '../../src/engine/outline/outline';
import type { Variable } from '../../src/engine/outline/variable';
import { ancestors } from '../../src/engine/outline/walk';
import { functionNamed } from '../../src/engine/semantics/calls';
import { contains } from '../../src/engine/text/span';
import { COMPARISON, partsOfType, tableOf, Typer, type Type } from '../shared/typing';

const STRING_METHODS = tableOf(`
  String: trim strip toUpperCase toLowerCase substring replace repeat concat toString
  int: length indexOf lastIndexOf compareTo
  boolean: isEmpty isBlank equals startsWith endsWith contains
  char: charAt
  String[]: split
`);

export const COLLECTION =
  /^(Collection|Iterable|(Array|Linked)?List|(Hash|LinkedHash|Tree|Enum|Sorted)?(Set|Map)|(Array)?Deque|(Priority)?Queue)$/;

/** Narrowest first: arithmetic gives the wider of its operands, and at least an `int`. */
const NUMBERS = ['byte', 'short', 'char', 'int', 'long', 'float', 'double'];

/** Java writes nearly every type out; only `var` has to be worked out. */
class JavaTyper extends Typer {
  protected inferVariable({ declaration }: Variable, declarer: Node | undefined): Type {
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

  protected inferExpression(node: Node): Type {
    if (node.kind === 'literal') return literalType(node.form, this.text(node));
    if (node.kind === 'logical' || node.kind === 'not') return 'boolean';
    if (node.kind === 'call') return this.ofCall(node);
    if (node.kind === 'index') return /^(.*)\[\]$/.exec(this.of(node.object) ?? '')?.[1];
    if (node.kind === 'member')
      return node.name === 'length' && this.of(node.object)?.endsWith('[]') ? 'int' : undefined;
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
    if (COMPARISON.test(operator)) return 'boolean';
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
    if (receiver === 'String') return STRING_METHODS.get(call.name);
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

function literalType(form: string, text: string): Type {
  if (form !== 'number') return { string: 'String', boolean: 'boolean', character: 'char' }[form];
  if (/l$/i.test(text)) return 'long';
  if (/^0x/i.test(text)) return /p/i.test(text) ? undefined : 'int';
  if (/f$/i.test(text)) return 'float';
  return /[.ed]/i.test(text) ? 'double' : 'int';
}

export const typerOf = remembered((subject: Subject): Typer => new JavaTyper(subject));
