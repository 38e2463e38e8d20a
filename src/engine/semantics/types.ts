// The type of an expression or variable, as far as its file shows it.
import type { Subject } from '../language/subject';
import type { Sort, Type, TypeRules } from '../language/types';
import type { Call, Literal, Member, Name, Node } from '../outline/nodes';
import { constantValueOf, isComparison, isOptionalChain, isTest } from '../outline/operators';
import { remembered, textOf } from '../outline/outline';
import type { Variable } from '../outline/variable';
import { bare, enclosing, findAll, walkFlow } from '../outline/walk';
import { appendTo, sole } from '../text/collections';
import { isAliased } from './aliases';
import { isBareDeclaration, isSetBeforeUse, valueGivenTo } from './assigned-values';
import { callOn, libraryNameOf } from './call-paths';
import { functionsNamed } from './calls';
import { declarationOf, typeText } from './declarations';
import { alwaysExits } from './exits';
import { scopesOf } from './scopes';
import { calledInFile, inferredFrom, literalType, writtenTypesOf } from './typer';
import { isReassigned } from './variables';

export function typeOf(subject: Subject, expression: Node): Type {
  const node = bare(expression);
  const variable = node.kind === 'name' ? scopesOf(subject.outline).variableOf(node) : undefined;
  return described(subject, variable ?? node, writtenOf(subject, node), () =>
    new Inference(subject).of(node),
  );
}

export function typeOfVariable(subject: Subject, variable: Variable): Type {
  return typeOf(subject, variable.declaration);
}

/** Of two such values, one is less or they are equal. Only then is `a >= b` the opposite of `a < b`. */
export function isWhole({ certainty, kind }: Type): boolean {
  return certainty === 'proved' && (kind === 'integer' || kind === 'character' || kind === 'pointer');
}

const answersFor = remembered<Subject, Map<Node | Variable, Type>>(() => new Map());

function described(
  subject: Subject,
  key: Node | Variable,
  written: string | undefined,
  infer: () => Found,
): Type {
  const answers = answersFor(subject);
  const known = answers.get(key);
  if (known && known.written === written) return known;
  const rules = subject.language.types;
  const found = infer();
  const { sort, isProved } = found ?? { isProved: rules.isStatic };
  const type: Type = { certainty: isProved ? 'proved' : 'likely', written };
  if (!found && !written) type.certainty = 'unknown';
  if (sort && sort !== 'other') type.kind = sort === 'count' ? 'integer' : sort;
  if (sort === 'count') type.isCount = true;
  if (written && (sort === 'list' || sort === 'set'))
    type.element = rules.kinds[sort]?.exec(written)?.slice(1).find(Boolean);
  answers.set(key, type);
  return type;
}

function writtenOf(subject: Subject, node: Node): string | undefined {
  const signless = node.kind === 'unary' && node.operator === '-' ? node.operand : node;
  if (signless.kind === 'literal')
    return literalType(subject.language.types, textOf(subject.outline, signless));
  const typer = writtenTypesOf(subject);
  const type = typer.of(node);
  return type && typer.spelt(type);
}

function sortOfWritten({ kinds }: TypeRules, written: string | undefined): Sort | undefined {
  return written ? (Object.keys(kinds) as Sort[]).find((sort) => kinds[sort]?.test(written)) : undefined;
}

type Found = { sort: Sort; isProved: boolean } | undefined;

const proved = (sort: Sort | undefined): Found => sort && { sort, isProved: true };
const likely = (sort: Sort | undefined): Found => sort && { sort, isProved: false };

/** As sure as the least sure of what it rests on. */
function restingOn(parts: Found[], sort: Sort | undefined): Found {
  return sort && { sort, isProved: parts.every((part) => part?.isProved) };
}

/** Each takes in those before it. */
const NUMBERS: (Sort | undefined)[] = ['count', 'integer', 'number'];

/** What holds of a value that is any one of these. */
function either(parts: Found[]): Found {
  const sorts = [...new Set(parts.map((part) => part?.sort))];
  const areNumbers = sorts.every((sort) => NUMBERS.includes(sort));
  return restingOn(parts, areNumbers ? NUMBERS.findLast((sort) => sorts.includes(sort)) : sole(sorts));
}

/** Bounds the stack, and the time that variables which rest on each other can take. */
const [DEEPEST, MOST_STEPS] = [40, 1000];

/** Answers one question. What it assumes on the way holds only inside that, so nothing is kept. */
class Inference {
  private readonly rules: TypeRules;
  private readonly assumed = new Map<Variable, Found>();

  constructor(
    private readonly subject: Subject,
    private readonly spent = { depth: 0, steps: 0 },
  ) {
    this.rules = subject.language.types;
  }

  of(expression: Node | undefined): Found {
    if (!expression || this.spent.depth > DEEPEST || this.spent.steps++ > MOST_STEPS) return undefined;
    this.spent.depth++;
    const found = this.reconciled(bare(expression));
    this.spent.depth--;
    return found;
  }

  /** What is written, unless the code itself shows more. */
  private reconciled(node: Node): Found {
    const { rules, subject } = this;
    const own = rules.sortOf?.(node, subject, (part) => {
      const found = this.of(part);
      return found?.isProved ? found.sort : undefined;
    });
    if (own) return proved(own);
    const written = writtenOf(subject, node);
    const declared = sortOfWritten(rules, written);
    if (node.kind === 'literal') return proved(this.ofLiteral(node, declared));
    const isRefinable = declared === 'integer' || (declared === 'number' && rules.hasOneNumberType);
    if (rules.isStatic && written && !isRefinable) return proved(declared);
    const shown = this.ofExpression(node);
    if (!declared) return shown;
    if (rules.isStatic) return shown?.isProved && /count|integer/.test(shown.sort) ? shown : proved(declared);
    if (shown?.isProved) return shown;
    return hasNullDefault(subject, node) ? undefined : likely(declared);
  }

  private ofLiteral(node: Literal, declared: Sort | undefined): Sort {
    if (node.form !== 'number') return node.form === 'regex' ? 'other' : node.form;
    const isInteger = /^(?:0[xob][\da-f_]+|\d[\d_']*)(?:[ul]*|[ui](?:\d+|size))$/i;
    return isInteger.test(textOf(this.subject.outline, node)) ? 'integer' : (declared ?? 'number');
  }

  private ofExpression(node: Node): Found {
    switch (node.kind) {
      case 'name':
        return this.ofName(node);
      case 'not':
        return this.ofTest(node, [node.operand], ['boolean']);

      case 'logical':
        if (node.operator !== 'coalesce' && !this.rules.logicGivesOperand) return proved('boolean');
        return either(node.children.map((part) => this.of(part)));
      case 'ternary':
        return either([this.of(node.whenTrue), this.of(node.whenFalse)]);
      case 'binary':
        // A parser that has no types may read `make<Item>(key)` as two comparisons.
        if (node.operator === '>' && node.left.kind === 'binary' && node.left.operator === '<')
          return undefined;
        if (isTest(node)) return this.ofTest(node, node.children, [...NUMBERS, 'string', 'boolean']);
        return this.ofOperation(node.operator, this.of(node.left), node.right);
      case 'unary':
        return /^[-+~]$/.test(node.operator)
          ? this.ofOperation('-', proved('integer'), node.operand)
          : undefined;
      case 'assignment':
        return /^:?=$/.test(node.operator) && !this.rules.isStatic ? this.of(sole(node.values)) : undefined;
      case 'call':
        return isOptionalChain(node) ? undefined : (this.ofLibrary(node) ?? this.ofReturned(node));
      case 'member':
        return isOptionalChain(node) ? undefined : this.ofLibrary(node);
      default:
        return undefined;
    }
  }

  /** An operator can have a meaning of its own only on operands that are not of the `plain` sorts. */
  private ofTest(test: Node, operands: Node[], plain: (Sort | undefined)[]): Found {
    if (!this.rules.mayMislead?.(test, this.subject)) return proved('boolean');
    const parts = operands.map((operand) => this.of(operand));
    if (parts.every((part) => part && plain.includes(part.sort))) return restingOn(parts, 'boolean');
    return test.kind === 'not' && parts[0] ? undefined : likely('boolean');
  }

  private ofOperation(operator: string, left: Found, operand: Node | undefined): Found {
    const { isStatic, hasOneNumberType, promotesCharacters, concatenation = '+' } = this.rules;
    if (!left) return undefined;
    if (left.sort === 'string') return operand && operator === concatenation ? left : undefined;
    const right = operand ? this.of(operand) : proved('integer');
    const [first, second] = [left.sort, right?.sort].map((sort) =>
      sort === 'count' || (sort === 'character' && promotesCharacters) ? 'integer' : sort,
    );
    const gives = (sort: Sort | undefined): Found => restingOn([left, right], sort);
    if (first === 'pointer' && /^[-+]$/.test(operator))
      return gives(second === 'integer' ? 'pointer' : second === 'pointer' ? 'integer' : undefined);
    if (!NUMBERS.includes(first) || !NUMBERS.includes(second)) return undefined;
    if (!/^(?:[-+*/%&|^]|\/\/|<<|>>>?)$/.test(operator)) return undefined;
    if (first === 'number' || second === 'number') return gives('number');
    if (operator === '/') return gives(isStatic && !hasOneNumberType ? 'integer' : 'number');
    const mayBeNaN = operator === '%' && hasOneNumberType && !(operand && constantValueOf(operand));
    return gives(mayBeNaN ? 'number' : 'integer');
  }

  /** `suffix` asks for more than the result itself: `[]` for its items. */
  private ofLibrary(node: Call | Member, suffix = ''): Found {
    const { rules, subject } = this;
    if (!rules.results || (node.kind === 'call' && node.form !== 'call')) return undefined;
    const key = node.name + (node.kind === 'call' ? '()' : '') + suffix;
    const object = node.kind === 'call' ? node.receiver : node.object;
    // In the table, a path in lower case starts with a sort.
    if (node.kind === 'call' && (!object || (object.kind === 'name' && /^\p{Lu}/u.test(object.text)))) {
      const sort = rules.results.get(`${libraryNameOf(subject.outline, node, subject.file)}()${suffix}`);
      if (sort ?? !object) return proved(sort);
    }
    const owners = ownersOf(rules).get(key);
    if (!owners) return undefined;
    const owner = this.of(object);
    const exact = owner && rules.results.get(`${owner.sort}.${key}`);
    if (exact && owner.isProved) return proved(exact);
    if (functionsNamed(subject.file, node.name).some(({ returnType }) => !rules.isStatic || !returnType))
      return undefined;
    const familiar = rules.results.get(`*.${key}`);
    if (familiar && !this.givesOther(node.name, familiar) && !rules.mayMislead?.(node, subject))
      return proved(familiar);
    return likely(exact ?? sole([...new Set(owners.map((sort) => rules.results?.get(`${sort}.${key}`)))]));
  }

  /** Whether the file has a function of this familiar name that is declared to give something else. */
  private givesOther(name: string, usual: Sort): boolean {
    const { file } = this.subject;
    return functionsNamed(file, name).some(
      ({ returnType }) => sortOfWritten(this.rules, typeText(file, returnType)) !== usual,
    );
  }

  /** What a function of the file returns, where no compiler says. A decorator may make it return anything. */
  private ofReturned(call: Call): Found {
    const { file } = this.subject;
    const fn = this.rules.logicGivesOperand ? calledInFile(this.subject, call) : undefined;
    if (!fn || fn.annotations.length || !(fn.body.tail ?? alwaysExits(fn.body))) return undefined;
    const variable = scopesOf(file).lookUp(fn.name, file.root.body);
    if (variable?.references.filter(({ access }) => access !== 'read').length !== 1) return undefined;
    const inside = new Inference(subjectOfFile(this.subject), this.spent);
    const returns = findAll(fn.body, 'exit', walkFlow).filter(({ form }) => form === 'return');
    const values = [...returns.map((exit) => sole(exit.values)), ...(fn.body.tail ? [fn.body.tail] : [])];
    return either(values.map((value) => inside.of(value)));
  }

  private ofName(name: Name): Found {
    const { rules, subject } = this;
    const variable = scopesOf(subject.outline).variableOf(name);
    if (!variable) return undefined;
    if (this.assumed.has(variable)) return this.assumed.get(variable);
    this.assumed.set(variable, undefined);

    const found =
      rules.isStatic && !rules.hasOneNumberType ? this.ofFirstValue(variable) : this.ofAllValues(variable);
    this.assumed.delete(variable);
    return found ?? (rules.isStatic ? undefined : this.fromUse(variable));
  }

  private ofFirstValue(variable: Variable): Found {
    const found = this.of(inferredFrom(this.subject, declarationOf(this.subject, variable.declaration)));
    if (found?.sort !== 'count') return found?.sort === 'null' ? undefined : found;
    const mayChange =
      isAliased(this.subject.outline, variable, 'written') ||
      isReassigned(variable) ||
      variable.scope.kind === 'type';
    return mayChange ? { ...found, sort: 'integer' } : found;
  }

  /** Assumes the sort of the first value, and widens that until every assignment keeps to it. */
  private ofAllValues(variable: Variable): Found {
    const { references, scope, declaration } = variable;
    const writes = references.filter((use) => use.access !== 'read' && !isBareDeclaration(use));
    let found = writes[0] && this.givenTo(writes[0], undefined);
    for (let before: Found; found && (found.sort !== before?.sort || found.isProved !== before.isProved);) {
      const own = (before = found);
      this.assumed.set(variable, own);
      found = either([own, ...writes.slice(1).map((write) => this.givenTo(write, own))]);
    }
    if (!found?.isProved) return found;
    // Code out of view can assign a field, a name that markup sees, or a global that nothing declares.
    const isImplicit =
      declaration.access !== 'declare' && references.some((use) => enclosing(use, 'function')?.parent);
    const isOpen = scope.parent
      ? scope.kind === 'type'
      : isImplicit || this.subject.language.names?.isEmbedded;
    const startsEmpty =
      !this.rules.failsWhenUnset && (declaration.reach === 'function' || isBareDeclaration(declaration));
    const isLent = references.some(
      (use) => use.reach === 'outer' || this.rules.mayLend?.(use, this.subject.outline),
    );
    return isLent || isOpen || (startsEmpty && !isSetBeforeUse(variable)) ? likely(found.sort) : found;
  }

  private givenTo(write: Name, own: Found): Found {
    const { rules, subject } = this;
    const { parent } = write;
    if (parent?.kind === 'parameter') {
      const declared = hasNullDefault(subject, write)
        ? undefined
        : sortOfWritten(rules, writtenOf(subject, write));
      return rules.checksParameters ? proved(declared) : likely(declared);
    }
    if (parent?.kind === 'loop' && parent.names.length === 1 && parent.iterable?.kind === 'call')
      return this.ofLibrary(parent.iterable, '[]');
    const value = valueGivenTo(write, subject.outline);
    if (parent?.kind !== 'assignment' || /^(?::|&&|\|\||\?\?)?=$/.test(parent.operator))
      return this.of(value);
    return this.ofOperation(parent.operator.replace(/=$|(?<=^[-+])[-+]$/, ''), own, value);
  }

  /** The one sort that has the members which are used, or that the variable is compared with. */
  private fromUse({ references }: Variable): Found {
    const hints = references.flatMap((use): Sort[] => {
      const { parent } = use;
      const other =
        parent &&
        isComparison(parent) &&
        !parent.relation.endsWith('in') &&
        parent.children.find((side) => side !== use);
      if (other && other.kind === 'literal') return [other.form === 'regex' ? 'other' : other.form];
      const owners = ownersOf(this.rules)
        .get(`${callOn(use)?.name}()`)
        ?.filter((sort) => sort !== '*');
      return owners?.length === 1 ? (owners as Sort[]) : [];
    });
    const sort = sole([...new Set(hints)]);
    return sort === 'null' ? undefined : likely(sort);
  }
}

/** For each member in `results`, the sorts that have it. */
const ownersOf = remembered(({ results }: TypeRules): Map<string, string[]> => {
  const owners = new Map<string, string[]>();
  for (const key of results?.keys() ?? []) {
    const [, owner, member] = /^([a-z]+|\*)\.(.+)/.exec(key) ?? [];
    if (owner && member) appendTo(owners, member, owner);
  }
  return owners;
});

const subjectOfFile = remembered((subject: Subject): Subject => ({ ...subject, outline: subject.file }));

/** `name: str = None` says less than it means. */
function hasNullDefault(subject: Subject, node: Node): boolean {
  const holder = node.kind === 'name' ? declarationOf(subject, node) : undefined;
  return (
    holder?.kind === 'parameter' &&
    holder.defaultValue !== undefined &&
    constantValueOf(holder.defaultValue) === null
  );
}
