// Rules for expressions that most grammars spell alike.
import type {
  Call,
  Collection,
  Literal,
  Logical,
  Name,
  Node,
  Reach,
  Suspend,
} from '../../src/engine/outline/nodes';
import { adopting, assemble, build, type Place } from '../../src/engine/read/build';
import type { Rule } from '../../src/engine/read/grammar';
import { child, field, part, parts, sliceOf, type Syntax } from '../../src/engine/read/syntax';
import { spanOf, type Span } from '../../src/engine/text/span';

export const name: Rule = (syntax, text) =>
  adopting({
    kind: 'name',
    start: syntax.start,
    end: syntax.end,
    syntax: syntax.type,
    parent: undefined,
    children: parts(syntax),
    text: text.slice(syntax.start, syntax.end),
    access: 'read',
    reach: undefined,
  });

/** A name that the grammar has no node of its own for. */
export function nameNode(place: Place, text: string): Name {
  return assemble(place, { kind: 'name', text, access: 'read', reach: undefined }, []);
}

/** For grammars that spell members and labels like variables: parent type → the field that is no variable. */
export function nameExcept(plain: Record<string, string>): Rule {
  const plainFields = new Map(Object.entries(plain));
  return (syntax, text) => {
    const plainField = plainFields.get(syntax.parent?.type ?? '');
    return plainField === '*' || (plainField && plainField === syntax.field) ? undefined : name(syntax, text);
  };
}

export const typeName: Rule = (syntax, text) =>
  build(syntax, { kind: 'typeName', text: sliceOf(syntax, text) });

export const self: Rule = (syntax) => build(syntax, { kind: 'self' });

/** One rule under several syntax types. */
export function each<T = Rule>(types: readonly string[], rule: T): Record<string, T> {
  return Object.fromEntries(types.map((type) => [type, rule]));
}

export function literal(form: Literal['form']): Rule {
  return (syntax) => build(syntax, { kind: 'literal', form });
}

export function collection(form: Collection['form']): Rule {
  return (syntax) => build(syntax, { kind: 'collection', form });
}

export function suspend(form: Suspend['form']): Rule {
  return (syntax) => build(syntax, { kind: 'suspend', form });
}

/** Gives a keyword that awaits, as in `async for`, its node. */
export function markAwait(keyword: Syntax | undefined): void {
  if (keyword) keyword.node = build(keyword, { kind: 'suspend', form: 'await' });
}

/** A wrapper that holds nothing else is what it holds. */
export const soleChild: Rule = (syntax) => (syntax.children.length === 1 ? parts(syntax)[0] : undefined);

export const group: Rule = (syntax) => {
  const [inner, ...more] = parts(syntax);
  return inner && !more.length ? build(syntax, { kind: 'group', inner }) : undefined;
};

const LOGICAL = new Map<string, Logical['operator']>([
  ['&&', 'and'],
  ['and', 'and'],
  ['||', 'or'],
  ['or', 'or'],
  ['??', 'coalesce'],
]);

/** Operand, operator, operand. Runs of one logical operator become one node. */
export const binary: Rule = (syntax, text) => {
  const [left, right, ...more] = parts(syntax);
  const operatorSpan = field(syntax, 'operator') ?? syntax.children[1];
  if (!left || !right || !operatorSpan || more.length) return undefined;
  const written = sliceOf(operatorSpan, text);
  const operator = LOGICAL.get(written.toLowerCase());
  if (!operator) return build(syntax, { kind: 'binary', operator: written, left, right });
  if (left.kind !== 'logical' || left.operator !== operator) {
    return assemble(syntax, { kind: 'logical', operator, operators: [spanOf(operatorSpan)] }, [left, right]);
  }
  left.operators.push(spanOf(operatorSpan));
  left.children.push(right);
  left.end = syntax.end;
  right.parent = left;
  return left;
};

/** An operator before its operand. */
export const prefix: Rule = (syntax, text) => {
  const operand = parts(syntax).at(-1);
  if (!operand) return undefined;
  const operator = syntax.children
    .slice(0, -1)
    .map((token) => sliceOf(token, text))
    .join('');
  if (operator === '!' || operator === 'not') return build(syntax, { kind: 'not', operand });
  return build(syntax, { kind: 'unary', operator, operand });
};

export function member(objectField: string, nameField: string): Rule {
  return (syntax, text) => {
    const object = part(syntax, objectField);
    if (!object) return undefined;
    const { start, end, type } = syntax;
    const [name, children] = [sliceOf(field(syntax, nameField), text), parts(syntax)];
    return adopting({ kind: 'member', start, end, syntax: type, parent: undefined, children, object, name });
  };
}

export const index: Rule = (syntax) => {
  const [object] = parts(syntax);
  return object && build(syntax, { kind: 'index', object });
};

export function callOf(syntax: Syntax, form: Call['form'], callee: Node | undefined, args: Node[]): Call {
  const isMember = callee?.kind === 'member';
  const bareName = callee?.kind === 'name' || callee?.kind === 'typeName' ? callee.text : '';
  return adopting({
    kind: 'call',
    start: syntax.start,
    end: syntax.end,
    syntax: syntax.type,
    parent: undefined,
    children: parts(syntax),
    form,
    name: isMember ? callee.name : bareName,
    receiver: isMember ? callee.object : undefined,
    callee,
    arguments: args,
  });
}

/** A type or member as it is called: without its qualifier and its type arguments. */
export function simpleName(written: Span | undefined, text: string): string {
  return sliceOf(written, text).replace(/<.*/s, '').replace(/.*\./s, '');
}

/** `new T(…)`, with the field `type`. */
export const creation: Rule = (syntax, text) => {
  const roles = { name: simpleName(field(syntax, 'type'), text), callee: part(syntax, 'type') };
  return build(syntax, {
    kind: 'call',
    form: 'new',
    ...roles,
    arguments: parts(child(syntax, 'argument_list')),
  });
};

/** A call whose receiver and `name` stand in it directly, with no member between. */
export function methodCall(receiverOf: (syntax: Syntax) => Node | undefined): Rule {
  return (syntax, text) => {
    const called = { name: sliceOf(field(syntax, 'name'), text), receiver: receiverOf(syntax) };
    return build(syntax, {
      kind: 'call',
      form: 'call',
      ...called,
      arguments: parts(field(syntax, 'arguments')),
    });
  };
}

/** The node that holds the arguments must be transparent. */
export function call(calleeField: string, form: Call['form'] = 'call'): Rule {
  return (syntax) => {
    const list = field(syntax, 'arguments');
    return callOf(syntax, form, part(syntax, calleeField), list?.node ? [list.node] : parts(list));
  };
}

/** `condition ? a : b`, by its fields. In `a ?: b` the condition is the first value too. */
export const ternary: Rule = (syntax) => {
  const [condition, whenFalse] = [part(syntax, 'condition'), part(syntax, 'alternative')];
  const whenTrue = part(syntax, 'consequence') ?? part(syntax, 'body') ?? condition;
  const keyword = syntax.children.find(({ type }) => type === '?');
  if (!condition || !whenTrue || !whenFalse || !keyword) return undefined;
  return build(syntax, { kind: 'ternary', keyword: spanOf(keyword), condition, whenTrue, whenFalse });
};

/** Fields of a pattern that hold something other than the names it binds. */
const NOT_BOUND_FIELDS = new Set(['right', 'key', 'type', 'condition']);
const NOT_BOUND_KINDS = new Set<Node['kind'] | undefined>(['member', 'index', 'call', 'unary', 'literal']);

/** The names that a pattern binds or an assignment's target sets. `a.b` and `a[i]` set none. */
export function namesIn(pattern: Syntax | undefined): Name[] {
  const found: Name[] = [];
  const pending = pattern ? [pattern] : [];
  for (let syntax = pending.pop(); syntax; syntax = pending.pop()) {
    if (syntax.node?.kind === 'name') found.push(syntax.node);
    if (NOT_BOUND_KINDS.has(syntax.node?.kind)) continue;
    for (const inner of syntax.children) if (!NOT_BOUND_FIELDS.has(inner.field ?? '')) pending.push(inner);
  }
  return found.reverse();
}

export function mark(names: Name[], access: Name['access'], reach?: Reach): Name[] {
  for (const found of names) {
    found.access = access;
    found.reach = reach;
  }
  return names;
}

export function declare(pattern: Syntax | undefined, reach: Reach): Name[] {
  return mark(namesIn(pattern), 'declare', reach);
}

function listIn(syntax: Syntax | undefined): Node[] {
  return syntax?.node ? [syntax.node] : parts(syntax);
}

/** `left op right`. With `reach`, assigning also declares, as in Python. */
export function assignment(reach?: Reach): Rule {
  return (syntax, text) => {
    const left = field(syntax, 'left');
    const operator = sliceOf(field(syntax, 'operator'), text) || '=';
    mark(namesIn(left), operator === '=' ? 'write' : 'update', reach);
    const values = listIn(field(syntax, 'right'));
    return build(syntax, {
      kind: 'assignment',
      operator,
      targets: listIn(left),
      type: part(syntax, 'type'),
      values,
    });
  };
}

/** `i++`, `--i`. */
export const increment: Rule = (syntax) => {
  mark(namesIn(syntax.children.find(({ named }) => named)), 'update');
  const operator = syntax.children.find(({ named }) => !named)?.type ?? '++';
  return build(syntax, { kind: 'assignment', operator, targets: parts(syntax), values: [] });
};
