// Writes a loop as one expression. The techniques that test, search and collect share it.
import type { PrintedQuery, Query, QueryKind } from '../language/idioms/loops';
import type { ExpressionCode } from '../language/printer';
import type { Subject } from '../language/subject';
import type { Name, Node } from '../outline/nodes';
import { constantValueOf } from '../outline/operators';
import { textOf } from '../outline/outline';
import { bare, findAll, someNode, walk } from '../outline/walk';
import { fetchesIn } from '../patterns/fetches';
import { indexLoopAt } from '../patterns/index-loops';
import type { Filter, Pass, Sieve } from '../patterns/passes';
import { isNamed, type LoneSetting } from '../patterns/settings';
import { assumingNoFailure } from '../semantics/assumptions';
import { isMutating } from '../semantics/changes';
import { effectsIn } from '../semantics/effects';
import {
  assumptionsForAsking,
  assumptionsForRereading,
  assumptionsForSteadiness,
  isNeededAfter,
} from '../semantics/iteration';
import { semanticsOf } from '../semantics/semantics';
import { isOneOf, sole } from '../text/collections';
import type { Prose } from '../text/prose';
import { contains } from '../text/span';
import { Builder, builderFor } from './builder';
import { binding, operand } from './code';
import { Editor } from './editor';
import { operandCount, oppositeOf } from './flow/conditions';
import { precedenceOf } from './precedence';

const MOST_TESTS = 3;
const OPPOSITE_ORDER: Record<string, string> = { '<': '>=', '>=': '<', '>': '<=', '<=': '>' };

export interface Question {
  kind: QueryKind;
  value?: Node;
  key?: Node;
  choice?: { condition: Node; other: Node };
  fallback?: Node;
  start?: LoneSetting;
  /** The loop went through every item, and the expression stops at the first that passes. */
  stopsSooner?: boolean;
}

export class QueryWriter {
  private readonly assumes: Prose[] = [];
  private readonly make: Builder;

  constructor(
    private readonly subject: Subject,
    private readonly pass: Pass,
    private readonly sieve: Sieve,
  ) {
    this.make = builderFor(subject);
  }

  /** Undefined where the expression would behave differently, or read worse. */
  write(question: Question): PrintedQuery | undefined {
    const { subject, pass, sieve, make } = this;
    const { value, key, choice, fallback, start } = question;
    const idioms = subject.language.printer.loops;
    const tests = sieve.filters.map(({ condition }) => condition);
    const parts = [
      ...sieve.temporaries.map((one) => one.value),
      ...tests,
      choice?.condition,
      key,
      value,
      choice?.other,
    ].filter((part) => part !== undefined);
    if (!idioms?.query || operandCount(tests) > MOST_TESTS || !this.canMove(question, parts))
      return undefined;
    const item = sole(
      pass.names.filter(({ start, end }) => start === pass.target.start && end === pass.target.end),
    );
    const query: Query = {
      kind: question.kind,
      source: make.of(pass.iterable),
      item: textOf(subject.outline, pass.target),
      value: value && !(item && isNamed(value, item) && !choice) ? this.codeOf(value) : undefined,
      key: key && this.codeOf(key),
      fallback: fallback && make.of(fallback),
      origin: {
        loop: pass.statement,
        iterable: pass.iterable,
        item,
        tests,
        value,
        parts,
        result: start?.name,
        start: fallback ?? start?.value,
      },
    };
    if (choice && query.value) {
      query.value = idioms.choice?.(this.codeOf(choice.condition), query.value, this.codeOf(choice.other));
      if (!query.value || parts.some((part) => someNode(part, ({ kind }) => kind === 'ternary')))
        return undefined;
    }
    const sought = question.kind === 'any' || question.kind === 'none' ? this.sought(item) : undefined;
    const held =
      sought &&
      idioms.query(
        { ...query, kind: 'includes', value: make.of(sought), origin: { ...query.origin, value: sought } },
        subject,
      );
    const made = held
      ? this.heldOrNot(held, question.kind)
      : idioms.query({ ...query, ...this.tested(question.kind) }, subject);
    return made && { ...made, assumes: [...new Set([...this.assumes, ...(made.assumes ?? [])])] };
  }

  private heldOrNot(held: PrintedQuery, kind: QueryKind): PrintedQuery {
    const [test, opposite] = held.layouts;
    return { ...held, layouts: [kind === 'none' ? opposite : test].filter((one) => one !== undefined) };
  }

  /** What the only test compares the item with, for equality. */
  private sought(item: Name | undefined): Node | undefined {
    const filter = sole(this.sieve.filters);
    const test = filter && bare(filter.condition);
    if (!item || test?.kind !== 'binary' || test.relation !== (filter?.isNegated ? '!=' : '=='))
      return undefined;
    const other = sole(test.children.filter((side) => !isNamed(side, item)));
    const isPlain = other && (other.kind === 'name' || constantValueOf(other) !== undefined);
    return isPlain && !this.sieve.temporaries.length ? other : undefined;
  }

  /** "None fails" reads better as "all pass". */
  private tested(kind: QueryKind): Pick<Query, 'kind' | 'test'> {
    const { filters } = this.sieve;
    if (!filters.length) return { kind };
    const filter = sole(filters);
    const test = filter && bare(filter.condition);
    const isNegative = (node: Node): boolean =>
      node.kind === 'not' || (node.kind === 'binary' && /^(?:!=|not in)$/.test(node.relation ?? ''));
    const turnsWell =
      test &&
      (filter.isNegated ||
        isNegative(test) ||
        (test.kind === 'logical' && test.children.map(bare).every(isNegative)) ||
        this.isOrder(test));
    if (kind === 'none' && filter && turnsWell)
      return { kind: 'all', test: this.holding({ ...filter, isNegated: !filter.isNegated }) };
    return { kind, test: this.make.and(filters.map((one) => this.holding(one))) };
  }

  /** An order whose opposite is proved to be the other order. */
  private isOrder(test: Node): boolean {
    return (
      test.kind === 'binary' &&
      test.operator in OPPOSITE_ORDER &&
      oppositeOf(this.subject, test) !== undefined
    );
  }

  private holding({ condition, isNegated }: Filter): ExpressionCode {
    if (!isNegated) return this.codeOf(condition);
    const test = bare(condition);
    const order = test.kind === 'binary' && OPPOSITE_ORDER[test.operator];
    if (order && !this.isOrder(test)) {
      const sides = test.children.filter((side) => constantValueOf(side) === undefined);
      const needs = sides.map((side) =>
        semanticsOf(this.subject).assuming(
          side,
          this.subject.language.types.hasOneNumberType ? 'number' : 'notNaN',
        ),
      );
      if (needs.every((need) => need !== undefined)) {
        this.assumes.push(...needs.flat());
        return binding(
          'comparison',
        )`${operand(this.codeOf(test.left), 'sum')} ${order} ${operand(this.codeOf(test.right), 'sum')}`;
      }
    }
    const isAsWritten = !this.sieve.temporaries.some(({ use }) => contains(condition, use));
    return (isAsWritten ? this.make.opposite(condition) : undefined) ?? this.make.not(this.codeOf(condition));
  }

  /** With the values of the loop's temporaries in their places. */
  private codeOf(node: Node): ExpressionCode {
    const inside = this.sieve.temporaries.filter(({ use }) => contains(node, use));
    const whole = inside.find(({ use }) => use === bare(node));
    if (whole) return this.codeOf(whole.value);
    if (!inside.length) return this.make.of(node);
    const edits = new Editor(this.subject);
    for (const { use, value } of inside) edits.replaceExpression(use, this.codeOf(value));
    return {
      ...new Editor(this.subject).copy(bare(node), edits),
      precedence: precedenceOf(this.subject, bare(node)),
    };
  }

  private canMove({ kind, key, value, stopsSooner }: Question, parts: Node[]): boolean {
    const { subject, pass, sieve } = this;
    const { outline } = subject;
    const keepsOrder = subject.language.printer.loops?.keepsOrder;
    const standsOut = (node: Node): boolean =>
      isOneOf(
        node.kind,
        'assignment',
        'suspend',
        'comprehension',
        'propagate',
        'exit',
        'patternTest',
        'switch',
        'branch',
      ) ||
      (node.kind === 'function' && !node.body.tail) ||
      (node.kind === 'call' && (node.form === 'macro' || isMutating(node)));
    const isTall = (part: Node): boolean =>
      outline.lines.heightOf(part) > 1 &&
      !(
        part === value &&
        part.kind === 'collection' &&
        kind === 'list' &&
        subject.language.printer.loops?.wrapsRecords
      );
    if (
      [...parts, pass.iterable].some(isTall) ||
      parts.some(
        (part) =>
          someNode(part, standsOut, walk) ||
          effectsIn(outline, part).some(({ kind }) => kind !== 'random' && kind !== 'clock'),
      )
    )
      return false;
    if (someNode(pass.iterable, ({ kind }) => kind === 'assignment') || onlyFetches(subject, pass))
      return false;
    if (pass.names.some((name) => isNeededAfter(subject, name, pass.statement))) return false;
    if (parts.some((part) => findAll(part, 'function', walk).some(({ parent }) => parent?.kind !== 'call')))
      return false;

    const stages =
      Number(sieve.filters.length > 0) +
      Number(value !== undefined && !pass.names.some((name) => isNamed(value, name)));
    const isReordered =
      stopsSooner ||
      key !== undefined ||
      kind === 'unique' ||
      kind === 'sorted' ||
      (!keepsOrder && stages > 1 && kind !== 'find');
    const needs = [
      ...(isReordered ? parts.map((part) => assumptionsForAsking(subject, part)) : []),
      keepsOrder || parts.every((part) => semanticsOf(subject).isPure(part))
        ? []
        : assumptionsForSteadiness(subject, pass.iterable, parts),
      stopsSooner ? this.assumptionsForStopping(parts) : [],
    ];
    this.assumes.push(...needs.flatMap((need) => need ?? []));
    return needs.every((need) => need !== undefined);
  }

  /** The items after the first that passes are no longer looked at. */
  private assumptionsForStopping(parts: Node[]): Prose[] | undefined {
    const { subject, pass } = this;
    const collection = assumptionsForRereading(subject, pass.iterable);
    const failing = parts.find((part) => semanticsOf(subject).mayFail(part));
    return collection && [...collection, ...(failing ? assumingNoFailure(subject, [failing]) : [])];
  }
}

/** An index that only fetches the item should go first. */
function onlyFetches(subject: Subject, { host }: Pass): boolean {
  const counted = host.kind === 'loop' ? indexLoopAt(subject, host) : undefined;
  const fetches = counted && !counted.isKeyed ? fetchesIn(subject, counted) : undefined;
  return Boolean(fetches?.reads.length) && !fetches?.others.length && !fetches?.partner;
}
