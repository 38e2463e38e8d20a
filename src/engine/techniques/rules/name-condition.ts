import type { ExpressionCode } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Logical, Node } from '../../outline/nodes';
import { isComparison } from '../../outline/operators';
import { bare, findAll } from '../../outline/walk';
import { atomsOf } from '../../patterns/comparisons';
import { isOnlyTested } from '../../patterns/truth';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { operandCount } from '../../rewrite/flow/conditions';
import { precedenceOf } from '../../rewrite/precedence';
import { stepOf, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { codeKey } from '../../semantics/same-code';
import { semanticsOf } from '../../semantics/semantics';
import { groupedBy, isOneOf } from '../../text/collections';
import { code } from '../../text/prose';
import { spanOver } from '../../text/span';
import { claimThat, isPlainCondition, wrappedClaim } from './booleans/claims';
import { freeNameAmong, namesForCondition } from './locals/names';
import { placeFor } from './locals/placing';

/** A condition that mixes `and` with `or` is too long from here on. */
const LONG = { operands: 4, characters: 70 };
/** A name would be no shorter than anything less. */
const SHORTEST_REPEATED = 24;
const MOST_TRIED = 8;

export const nameCondition: Technique<'name-condition'> = {
  id: 'name-condition',
  title: 'Name the condition',
  confidence: 'suggest',
  explanation:
    'A condition that is written twice has to be read twice, and one that mixes many tests has to be taken apart in the head. A named variable says what the tests mean, and the branch then reads as a sentence.',
  notWhen:
    'The name would only repeat the tests, what they read changes between the uses, or an earlier test is what makes them safe to run.',
  example: {
    language: 'python',
    before: `def fee(role, hours):
    base = 0 if role == "admin" or role == "owner" else 5
    if hours > 2 and (role == "admin" or role == "owner"):
        return 1
    return base * hours
`,
    after: `def fee(role, hours):
    is_admin_or_owner = role == "admin" or role == "owner"
    base = 0 if is_admin_or_owner else 5
    if hours > 2 and is_admin_or_owner:
        return 1
    return base * hours
`,
  },
  runs: 'repeated',
  stage: 'clarify',
  propose: (subject) =>
    subject.language.printer.locals &&
    stepOf(subject, candidatesIn(subject), (uses) => consider(subject, uses)),
};

/** The copies of each repeated condition, largest first; then each group inside a long one. */
function candidatesIn({ outline, fn }: Subject): Logical[][] {
  const tests = findAll(fn.body, 'logical').filter(
    (test) =>
      test.operator !== 'coalesce' && test.end - test.start >= SHORTEST_REPEATED && isOnlyTested(test),
  );
  const groups = [...groupedBy(tests, (test) => codeKey(outline, [test])).values()];
  const repeated = groups.filter(({ length }) => length > 1);
  const parts = groups.filter(([test, ...copies]) => test && !copies.length && isPartOfLong(test));
  return [...repeated, ...parts].slice(0, MOST_TRIED);
}

function isPartOfLong(test: Logical): boolean {
  let whole: Node = test;
  while (whole.parent?.kind === 'group' || whole.parent?.kind === 'logical') whole = whole.parent;
  const isLong = operandCount([whole]) >= LONG.operands && whole.end - whole.start >= LONG.characters;
  return isLong && bare(whole) !== test && whole.parent?.kind === 'arm';
}

function consider(subject: Subject, uses: Logical[]): Outcome {
  const [first] = uses;
  const { locals } = subject.language.printer;
  if (!first || precedenceOf(subject, first) === 'loose' || !isPlainCondition(subject, first))
    return undefined;
  if (locals?.narrows && atomsOf(first).some((atom) => mayNarrow(subject, atom))) return undefined;
  const name = freeNameAmong(subject, namesForCondition(subject, first));
  const place = name && placeFor(subject, uses);
  if (!name || !place) return undefined;

  const make = builderFor(subject);
  const declaring = (value: ExpressionCode): Editor => {
    const editor = new Editor(subject).insertBefore(place.anchor, [
      make.declare(name, value, { type: locals?.booleanType }),
    ]);
    for (const use of uses) editor.replaceExpression(use, make.name(name));
    return editor;
  };
  const claim = claimThat(subject, first);
  const editor = [claim.code, wrappedClaim(subject, claim)]
    .flatMap((value) => (value ? declaring(value) : []))
    .find((one) => one.fits());
  const fault = uses.length > 1 ? `is written ${uses.length} times` : 'is one part of a long condition';
  return editor?.offer(
    `${quoted(subject, first)} (${lineOf(subject, first)}) ${fault}; ${code(name)} says what it means.`,
    {
      span: spanOver([place.anchor, ...uses]),
      assumes: place.assumes,
      gain: { of: 'clarity', points: uses.length / 2 },
    },
  );
}

/** Only an order, or a test of a plain value, is sure to say nothing of a type. */
function mayNarrow(subject: Subject, atom: Node): boolean {
  const semantics = semanticsOf(subject);
  if (!isComparison(atom))
    return atom.kind === 'call' || atom.kind === 'binary' || !semantics.provedKindOf(atom);
  const isPlain = (side: Node): boolean =>
    side.kind !== 'unary' && isOneOf(semantics.provedKindOf(side), 'integer', 'number', 'string', 'boolean');
  return !/^[<>]/.test(atom.relation) && !atom.children.every(isPlain);
}
