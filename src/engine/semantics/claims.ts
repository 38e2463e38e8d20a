// A test as a formula over questions, so that tests which ask the same question can be set against each other.
import type { Link } from '../language/logic';
import type { Subject } from '../language/subject';
import type { Node, Relation } from '../outline/nodes';
import { isComparison } from '../outline/operators';
import { remembered } from '../outline/outline';
import { bare } from '../outline/walk';
import { sole } from '../text/collections';
import { constantOf, type Constant } from './constants';
import { codeKey } from './same-code';

/** Atoms with one `question` are about the same thing: a value beside constants, two values, or a value's truth. */
export interface Atom {
  question: string;
  value: Node;
  /** What the value is compared with, if anything. */
  other?: Node;
  constant?: Constant;
  relation: Exclude<Relation, '!=' | 'in' | 'not in'> | 'holds';
  /** An `==` that converts its operands. */
  isLoose?: boolean;
}

export type Claim = Atom | { not: Claim } | { all: Claim[] };

export const negation = (claim: Claim): Claim => ({ not: claim });
export const anyOfClaims = (claims: Claim[]): Claim => negation({ all: claims.map(negation) });

export function atomsIn(claim: Claim): Atom[] {
  if ('not' in claim) return atomsIn(claim.not);
  return 'all' in claim ? claim.all.flatMap(atomsIn) : [claim];
}

const claimsFor = remembered((subject: Subject) =>
  remembered((test: Node) => readClaim(subject, bare(test))),
);

export function claimOf(subject: Subject, test: Node): Claim {
  return claimsFor(subject)(test);
}

function readClaim(subject: Subject, node: Node): Claim {
  const { outline, language } = subject;
  if (node.kind === 'not') return negation(claimOf(subject, node.operand));
  if (node.kind === 'logical' && node.operator !== 'coalesce') {
    const parts = node.children.map((part) => claimOf(subject, part));
    return node.operator === 'and' ? { all: parts } : anyOfClaims(parts);
  }
  if (node.kind === 'literal' && typeof node.value === 'boolean')
    return node.value ? { all: [] } : anyOfClaims([]);
  const links = node.kind === 'other' ? language.logic?.linksOf?.(node, outline) : undefined;
  if (links) return { all: links.map((link) => claimOfLink(subject, link)) };
  return (
    comparisonIn(subject, node) ?? { question: codeKey(outline, [node]), value: node, relation: 'holds' }
  );
}

function comparisonIn(subject: Subject, node: Node): Claim | undefined {
  const { printer, flow, logic } = subject.language;
  if (node.kind === 'call') {
    const [left, right] = [node.receiver, sole(node.arguments)];
    const compares = left && right && node.name === printer.equalsMethod;
    return compares ? claimOfLink(subject, { left, relation: '==', right }, node.name) : undefined;
  }
  if (!isComparison(node)) return undefined;
  const { left, relation, right, operator } = node;
  if (relation === '==' || relation === '!=') {
    // The file may give one of the two a meaning of its own.
    if (flow.opposite(node, subject) === undefined) return undefined;
    const equality = claimOfLink(
      subject,
      { left, relation: '==', right },
      EQUALITIES.get(operator) ?? operator,
    );
    return relation === '==' ? equality : negation(equality);
  }
  if (relation !== 'in' && relation !== 'not in') return claimOfLink(subject, node);
  const items = logic?.itemsOf?.(bare(right));
  const membership: Claim = items?.every((item) => constantOf(subject, item))
    ? anyOfClaims(items.map((item) => claimOfLink(subject, { left, relation: '==', right: item })))
    : { question: `in ${codeKey(subject.outline, [left, right])}`, value: node, relation: 'holds' };
  return relation === 'in' ? membership : negation(membership);
}

const EQUALITIES = new Map([
  ['!=', '=='],
  ['<>', '=='],
  ['!==', '==='],
  ['is not', 'is'],
]);

export const MIRRORED: Partial<Record<Relation, Relation>> = { '<': '>', '<=': '>=', '>': '<', '>=': '<=' };

/** `equality` is how an `==` is spelt. */
export function claimOfLink(subject: Subject, link: Link, equality = '=='): Atom {
  const { outline, language } = subject;
  const sides = [link.left, link.right].map((side) => ({
    node: bare(side),
    key: codeKey(outline, [bare(side)]),
    constant: constantOf(subject, side),
  }));
  const [left, right] = sides as [(typeof sides)[0], (typeof sides)[0]];
  const looseEquality = language.logic?.looseEquality;
  const isOperator = equality === '==' || (equality === '===' && looseEquality !== undefined);
  const isSwapped = !right.constant && (left.constant !== undefined || (isOperator && left.key > right.key));
  const [value, other] = isSwapped ? [right, left] : [left, right];
  const relation = ((isSwapped && MIRRORED[link.relation]) || link.relation) as Atom['relation'];
  const isLoose = relation === '==' && equality === '==' && looseEquality !== undefined;
  const atom = { value: value.node, other: other.node, relation, isLoose };

  const { constant } = other;
  const mayWrap = language.logic?.mixesSigns && Number(constant?.value) < 0;
  if (constant?.family === 'number' && isOperator && !mayWrap)
    return { ...atom, constant, question: `number ${value.key}` };
  const isNumeral = isLoose && typeof constant?.value === 'string' && !Number.isNaN(Number(constant.value));
  if (constant && constant.family !== 'number' && relation === '==' && !isNumeral)
    return { ...atom, constant, question: `${constant.family} ${equality} ${value.key}` };
  return { ...atom, question: `${isOperator ? 'order' : equality} ${value.key}\n${other.key}` };
}
