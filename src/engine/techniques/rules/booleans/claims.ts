// Conditions made out of the user's own, with what it takes for them to be right.
import type { Connective, ExpressionCode } from '../../../language/printer';
import type { Subject } from '../../../language/subject';
import type { Binary, Logical, Node } from '../../../outline/nodes';
import { textOf } from '../../../outline/outline';
import { bare, someNode } from '../../../outline/walk';
import { mayWellBeNaN } from '../../../patterns/truth';
import { builderFor } from '../../../rewrite/builder';
import { binding, operand } from '../../../rewrite/code';
import { operandCount, oppositeOf } from '../../../rewrite/flow/conditions';
import { indentUnitOf } from '../../../rewrite/layout';
import { precedenceOf } from '../../../rewrite/precedence';
import { semanticsOf } from '../../../semantics/semantics';
import { sumOver } from '../../../text/collections';
import type { Prose } from '../../../text/prose';

/** Code with the right truth. Its value is a boolean if its `raw` parts are. */
export interface Claim {
  code: ExpressionCode;
  assumes: Prose[];
  /** The user's expressions whose own values it can give. */
  raw: Node[];
  /** How many tests it has. */
  size: number;
  /** How many negations had to be added. */
  negations: number;
  /** Where it is a run of one operator. */
  run?: { operator: Connective; parts: Claim[] };
}

const OPPOSITE_ORDER: Record<string, string> = { '<': '>=', '<=': '>', '>': '<=', '>=': '<' };

/** Whether a condition is an ordinary expression, which binds no name and can stand anywhere. */
export function isPlainCondition(subject: Subject, condition: Node): boolean {
  const hasClauses = subject.language.printer.clauseSeparator !== undefined;
  return !someNode(
    condition,
    (node) =>
      node.kind === 'patternTest' ||
      node.kind === 'assignment' ||
      node.kind === 'binding' ||
      node.kind === 'exit' ||
      (node.kind === 'name' && node.access === 'declare' && node.reach === 'flow') ||
      (hasClauses && node.kind === 'logical' && precedenceOf(subject, node) === 'loose') ||
      (hasClauses && (node.kind === 'other' || node.kind === 'suspend')),
  );
}

/** That the condition holds, or that it does not. */
export function claimThat(subject: Subject, condition: Node, holds = true): Claim {
  const test = bare(condition);
  const make = builderFor(subject);
  const isRun = test.kind === 'logical' && precedenceOf(subject, test) !== 'loose';
  if (holds && isRun && test.operator !== 'coalesce') {
    const parts = test.children.map((child) => claimThat(subject, child));
    return joinedClaims(subject, test.operator, parts);
  }
  const plain = { assumes: [], raw: [], size: operandCount([test]), negations: 0 };
  if (holds) return { ...plain, code: make.of(condition), raw: [test] };
  const simpler = isRun ? distributed(subject, test) : flipped(subject, test);
  return simpler ?? { ...plain, code: make.not(claimThat(subject, condition).code), negations: 1 };
}

export function joinedClaims(subject: Subject, operator: Connective, claims: Claim[]): Claim {
  const parts = claims.flatMap((claim) => (claim.run?.operator === operator ? claim.run.parts : [claim]));
  return {
    code: builderFor(subject)[operator](parts.map(({ code }) => code)),
    assumes: parts.flatMap(({ assumes }) => assumes),
    raw: subject.language.types.logicGivesOperand ? parts.flatMap(({ raw }) => raw) : [],
    size: sumOver(parts, ({ size }) => size),
    negations: sumOver(parts, ({ negations }) => negations),
    run: { operator, parts },
  };
}

/** One operand a line, to stand after `return` or `=`. */
export function wrappedClaim({ language, file }: Subject, { run }: Claim): ExpressionCode | undefined {
  if (!run || run.parts.some(({ code }) => code.text.includes('\n'))) return undefined;
  const operands = run.parts.map(({ code }) => operand(code, 'not').text);
  const { printer } = language;
  const text = printer.wrap(operands, printer.words[run.operator], { indent: '', unit: indentUnitOf(file) });
  return { text: text.startsWith('\n') ? `(${text})` : text, precedence: 'loose' };
}

/** De Morgan's law, where it leaves no more negations than it takes away. */
function distributed(subject: Subject, test: Logical): Claim | undefined {
  const parts = test.children.map((child) => claimThat(subject, child, false));
  const claim = joinedClaims(subject, test.operator === 'and' ? 'or' : 'and', parts);
  const isClumsy = test.children.some(
    (child, at) => parts[at]?.negations && precedenceOf(subject, bare(child)) !== 'primary',
  );
  return claim.negations * 2 <= parts.length && !isClumsy ? claim : undefined;
}

function flipped(subject: Subject, test: Node): Claim | undefined {
  const text = test.kind === 'logical' ? undefined : oppositeOf(subject, test);
  if (test.kind === 'not') return text === undefined ? undefined : claimThat(subject, test.operand);
  if (text === undefined) return test.kind === 'binary' ? flippedOrder(subject, test) : undefined;
  const code = builderFor(subject).opposite(test);
  return code && { code, assumes: [], raw: [], size: 1, negations: 0 };
}

/** `a >= b` is the opposite of `a < b` between numbers, unless one is NaN. */
function flippedOrder(subject: Subject, test: Binary): Claim | undefined {
  const operator = OPPOSITE_ORDER[test.operator];
  if (!operator || textOf(subject.outline, test).includes('\n')) return undefined;
  const semantics = semanticsOf(subject);
  const assumes: Prose[] = [];
  for (const side of [test.left, test.right]) {
    if (bare(side).kind === 'literal') continue;
    const { kind, written } = semantics.typeOf(side);
    const needed = semantics.assuming(side, kind ? 'notNaN' : 'number');
    if (!needed || (written && !kind) || (needed.length && mayWellBeNaN(subject, side))) return undefined;
    assumes.push(...needed);
  }
  const [left, right] = [test.left, test.right].map((side) => operand(builderFor(subject).of(side), 'sum'));
  const code = binding('comparison')`${left ?? ''} ${operator} ${right ?? ''}`;
  return { code, assumes, raw: [], size: 1, negations: 0 };
}
