// Where only the truth of a value counts, and what a value may fairly be taken for.
import type { Subject } from '../language/subject';
import type { Branch, Node } from '../outline/nodes';
import { isComparison, isOptionalChain } from '../outline/operators';
import { remembered } from '../outline/outline';
import { bare, findAll, someNode } from '../outline/walk';
import { returnsIn } from '../semantics/exits';
import { semanticsOf } from '../semantics/semantics';
import { closingNameOf, sourcesOf } from '../semantics/sources';
import { calledInFile } from '../semantics/typer';
import { wordsOf } from '../text/names';

const ASKING =
  /^(?:is|are|was|has|have|can|should|must|needs|may|contains|includes|exists|matches|equals|starts|ends|any|all|some|every)$/;
const STATE =
  /^(?:ok|valid|active|enabled|disabled|visible|done|ready|empty|alive|available|success|flag|found|paid)$/;

export function booleanOf(expression: Node): boolean | undefined {
  const node = bare(expression);
  return node.kind === 'literal' && typeof node.value === 'boolean' ? node.value : undefined;
}

/** Whether nothing but the truth of the expression is used. */
export function isOnlyTested(expression: Node): boolean {
  let node = expression;
  while (
    node.parent?.kind === 'group' ||
    (node.parent?.kind === 'logical' && node.parent.operator !== 'coalesce')
  )
    node = node.parent;
  const { parent } = node;
  return (
    parent !== undefined && (parent.kind === 'not' || ('condition' in parent && parent.condition === node))
  );
}

/** Its type or its name says that it is a boolean. */
export function looksBoolean(subject: Subject, value: Node): boolean {
  const { kind, written } = semanticsOf(subject).typeOf(value);
  if (kind ?? written) return kind === 'boolean';
  return isNamedLikeBoolean(value) && !showsOtherValues(subject, value);
}

export function isNamedLikeBoolean(value: Node): boolean {
  const name = closingNameOf(value);
  const words = wordsOf(name);
  return name.endsWith('?') || ASKING.test(words[0] ?? '') || STATE.test(words.at(-1) ?? '');
}

/** Whether the file hints that the value can be something besides the two booleans. */
export function showsOtherValues(subject: Subject, expression: Node): boolean {
  const semantics = semanticsOf(subject);
  const value = bare(expression);
  const isLookup = value.kind === 'call' && subject.language.spellings.looksUp.test(value.name);
  if (isLookup || isOptionalChain(value)) return true;
  const isOther = (given: Node): boolean => {
    const { kind = 'boolean' } = semantics.typeOf(given);
    return kind !== 'boolean';
  };
  const isRival = (test: Node): boolean =>
    test.children.some((side) => semantics.isSameCode(side, value)) &&
    (test.kind === 'unary' || test.children.some((side) => side.kind === 'literal' && isOther(side)));
  const callee = value.kind === 'call' ? calledInFile(subject, value) : undefined;
  const returned = callee ? returnsIn(callee.body).flatMap(({ values }) => values) : [];
  return (
    sourcesOf(subject, value).some(isOther) ||
    returned.some((one) => one.kind === 'literal' && one.form !== 'boolean') ||
    inspections(subject).some(isRival) ||
    findAll(subject.fn.body, 'branch').some((branch) => hasThirdWay(subject, branch, value))
  );
}

/** `if x == true … else if x == false … else`: its author expects a third value. */
function hasThirdWay(subject: Subject, { arms, otherwise }: Branch, value: Node): boolean {
  const compared = arms.flatMap(({ condition }) => {
    const test = bare(condition);
    const isOfValue =
      isComparison(test) && test.relation === '==' && semanticsOf(subject).isSameCode(test.left, value);
    return isOfValue ? [booleanOf(test.right)] : [];
  });
  return otherwise !== undefined && compared.includes(true) && compared.includes(false);
}

const inspections = remembered(({ fn }: Subject): Node[] => [
  ...findAll(fn.body, 'binary').filter(isComparison),
  ...findAll(fn.body, 'unary'),
]);

/** A test that NaN fails is written on purpose where the function parses a number, or speaks of NaN. */
export function mayWellBeNaN(subject: Subject, value: Node): boolean {
  const parses = (node: Node): boolean =>
    node.kind === 'call' && Boolean(subject.language.spellings.mayGiveNaN?.test(node.name));
  return (
    speaksOfNaN(subject) || [value, ...sourcesOf(subject, bare(value))].some((one) => someNode(one, parses))
  );
}

const speaksOfNaN = remembered(({ fn }: Subject): boolean =>
  someNode(fn.body, (node) =>
    /^(?:is_?)?nan\??$/i.test(node.kind === 'literal' ? String(node.value) : closingNameOf(node)),
  ),
);
