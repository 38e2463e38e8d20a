import type { Binary, FunctionNode, Literal } from '../../outline/nodes';
import { isComparison } from '../../outline/operators';
import { textOf, type Outline } from '../../outline/outline';
import { commentsIn } from '../../outline/tokens';
import { ancestors, findAll } from '../../outline/walk';
import { hasCommentNear } from '../../patterns/intent';
import { linesOf, named, type Site } from '../../patterns/site';
import { groupedBy } from '../../text/collections';
import { endingWith, saying, startingWith, wordSet } from '../../text/names';
import { code, counted } from '../../text/prose';
import type { Diagnostic, FindingRule } from '../rule';

export const magicValue: FindingRule = {
  id: 'magic-value',
  title: 'Magic value',
  explanation:
    'A bare number or string that decides something, or that stands in several places, is a rule with no name. A reader cannot tell where it came from, nor whether two equal values are the same rule.',
  remedy: 'Make it a constant whose name says what it means.',
  notWhen: 'It is 0, 1 or empty, a unit that everyone knows, or a comment or name beside it explains it.',
  example: {
    language: 'python',
    code: `def shipping(order):
    if order.total > 75:
        return 0
    return (75 - order.total) / 10`,
  },
  weight: 2,
  inFunction: (site) =>
    isNamedTest(site.fn) || hashes(site.fn.name) ? [] : [...magicNumbers(site), ...magicStrings(site)],
};

const converts = saying('to|convert');
const hashes = saying('hash|hashcode|digest');
/** Units of time and angle, ends of character ranges, and the HTTP statuses that need no name. */
const WELL_KNOWN = new Set([
  11, 12, 23, 24, 26, 28, 29, 30, 31, 52, 59, 60, 61, 90, 126, 180, 200, 201, 204, 270, 299, 300, 360, 365,
  366, 400, 401, 403, 404, 500, 1440, 3600, 60_000, 86_400, 604_800, 3_600_000, 86_400_000,
]);
/** With more than this, the numbers are a table or a format, and naming each would not help. */
const MOST_NUMBERS = 6;
/** Strings that the program itself gives a meaning. `direction === 'next'` explains itself. */
const isBusinessTerm = endingWith(
  'role|status|state|tier|plan|(?<!log )level|category|currency|country|permission|(?:user|customer|account|member) ?type',
);
/** Against these, even a round number is somebody's decision. */
const isBusinessAmount = endingWith('price|amount|balance|salary|income|cost|subtotal|(?:order|cart) total');
/** A limit on these describes a format or an algorithm: `len(parts) > 14`, `ch > 57`, `status <= 206`. */
const isTechnical = saying(
  '(?:n|str|buf|max|min|op|err)?(?:len|length|size|char|byte|bit|code|digit|col)s?|characters?|columns?|stat|state|status|' +
    'version|mantissa|exponent|major|minor|diff|delta|years?|months?|width|height|index|offset|input|random|fraction|(?:ver|te?mp|val)$',
);
const BITS_OR_ELEMENT = />>|<<|&|\[|^\d/;
/** A limit on what people type is a rule, though it is a length. */
const isTypedIn = saying('password|user ?name|title|comment|description');
const namesCase = endingWith('status|role|kind|type');
const asks = startingWith('is|has|can|should');
const FEWEST_STRINGS = 3;
const OPERATIONS = wordSet('binary logical not group');

function isPuzzling({ value }: Literal, written: string): boolean {
  if (typeof value !== 'number' || /^0x|^[9_]+$/i.test(written) || WELL_KNOWN.has(value)) return false;
  if (!Number.isInteger(value)) return value !== 0.5;
  return value > 10 && ![Math.log2(value), Math.log2(value + 1), Math.log10(value)].some(Number.isInteger);
}

/** `isAdult` says what its 18 means. */
function isNamedTest({ name, body }: FunctionNode): boolean {
  return body.statements.length === 1 && asks(name);
}

/** A comparison that is given a name, or that guards an error message, is explained by that. */
function isExplained(literal: Literal): boolean {
  const user = [...ancestors(literal)].find(({ kind }) => !OPERATIONS.has(kind));
  if (user?.kind !== 'arm')
    return comparisonOf(literal) !== undefined && (user?.kind === 'binding' || user?.kind === 'assignment');
  const [first] = user.body.statements;
  return (
    first?.kind === 'exit' &&
    findAll(first, 'literal').some(({ form, start, end }) => form === 'string' && end - start > 16)
  );
}

function comparisonOf({ parent }: Literal): Binary | undefined {
  return parent && isComparison(parent) && !parent.relation.endsWith('in') ? parent : undefined;
}

function isLimit({ relation }: Binary): boolean {
  return relation !== '==' && relation !== '!=';
}

/** What a limit is set on. */
function limited(outline: Outline, literal: Literal): string {
  const comparison = comparisonOf(literal);
  if (!comparison || !isLimit(comparison)) return '';
  return textOf(outline, comparison.left === literal ? comparison.right : comparison.left);
}

function isQuantity(written: string): boolean {
  const isNamed = /[a-z]{4}/i.test(written) || /^\W?(?:age|qty|x)$/.test(written);
  return isTypedIn(written) || (isNamed && !isTechnical(written) && !BITS_OR_ELEMENT.test(written));
}

function isCandidate(outline: Outline, literal: Literal): boolean {
  const written = textOf(outline, literal);
  const isRoundSum = /^[1-9]\d\d/.test(written) && isBusinessAmount(limited(outline, literal));
  return (
    literal.form === 'number' && (isPuzzling(literal, written) || isRoundSum || isCode(outline, literal))
  );
}

/** It scales or tests a quantity, rather than repeating a string or mixing a hash. */
function actsOnQuantity(outline: Outline, literal: Literal): boolean {
  const { parent } = literal;
  if (parent?.kind !== 'binary' || !(comparisonOf(literal) || /^[*/]$/.test(parent.operator))) return false;
  return parent.children.some((side) => side.kind !== 'literal' && isQuantity(textOf(outline, side)));
}

/** `status == 7`: a number that stands for one of several named things. */
function isCode(outline: Outline, literal: Literal): boolean {
  const comparison = comparisonOf(literal);
  const isSmall = /^(?:[2-9]|[1-9]\d)$/.test(textOf(outline, literal));
  return (
    comparison !== undefined && !isLimit(comparison) && isSmall && namesCase(textOf(outline, comparison.left))
  );
}

/** `price * 0.85`: a fraction that scales a named quantity. */
function isRate(outline: Outline, literal: Literal): boolean {
  const { parent } = literal;
  const scales =
    parent?.kind === 'binary'
      ? actsOnQuantity(outline, literal)
      : parent?.kind === 'assignment' && parent.operator === '*=';
  return scales && !Number.isInteger(literal.value) && !comparisonOf(literal);
}

/** A comment beside it, or one nearby that quotes it, tells what it is. One that asks or complains does not. */
function isSpeltOut(outline: Outline, literal: Literal): boolean {
  const { lines } = outline;
  const line = lines.lineAt(literal.start);
  return commentsIn(outline, { start: lines.startOf(Math.max(1, line - 3)), end: lines.endOf(line) }).some(
    (comment) => {
      const said = textOf(outline, comment);
      const isAboutIt = comment.start > literal.start || said.includes(textOf(outline, literal));
      return isAboutIt && !/\?|magic|hard.?coded|unexplained/i.test(said);
    },
  );
}

function magicNumbers({ outline, fn }: Site): Diagnostic[] {
  const numbers = findAll(fn.body, 'literal').filter((literal) => isCandidate(outline, literal));
  const byValue = [...groupedBy(numbers, (literal) => textOf(outline, literal))];
  if (byValue.length > MOST_NUMBERS) return [];
  const isRepeated = (uses: Literal[]): boolean => linesOf(outline, uses).length > 2;
  const isRule = (uses: Literal[]): boolean =>
    isRepeated(uses.filter((use) => actsOnQuantity(outline, use))) ||
    uses.some((use) => isQuantity(limited(outline, use)) || isCode(outline, use));
  const magic = byValue.filter(
    ([, uses]) =>
      (isRule(uses) ||
        isRepeated(uses.filter((use) => limited(outline, use))) ||
        (!converts(fn.name) && uses.some((use) => isRate(outline, use)))) &&
      !uses.some((use) => isSpeltOut(outline, use) || isExplained(use)),
  );
  return magic.map(([value, uses]) => {
    const comparison = uses.map(comparisonOf).find(Boolean);
    const where = comparison ? `decides ${code(textOf(outline, comparison))}` : 'goes into the result';
    const isRemarked = uses.some((use) => hasCommentNear(outline, use, 3, 1));
    const again = uses.length > 1 ? ` and stands ${uses.length} times in ${code(fn.name)}` : '';
    return {
      about: value,
      text: `${code(value)} ${where}${again}, and ${isRemarked ? 'has no name' : 'nothing says what it means'}.`,
      lines: linesOf(outline, uses),
      size: uses.length,
      isMinor: isRemarked || !isRule(uses) || byValue.length > 4,
    };
  });
}

function magicStrings({ outline, fn, facet }: Site): Diagnostic[] {
  const compared = findAll(fn.body, 'literal').filter((literal) => {
    const comparison =
      !facet.checksStrings && literal.form === 'string' && !isExplained(literal) && comparisonOf(literal);

    return (
      comparison &&
      /^.[A-Za-z][\w-]{2,}.$/.test(textOf(outline, literal)) &&
      isBusinessTerm(textOf(outline, comparison.left))
    );
  });
  return [...groupedBy(compared, (literal) => textOf(outline, literal))]
    .filter(([, uses]) => linesOf(outline, uses).length >= FEWEST_STRINGS)
    .map(([value, uses]) => ({
      about: value,
      text: `${code(value)} is compared with ${named(
        uses.flatMap(({ parent }) => (parent?.kind === 'binary' ? textOf(outline, parent.left) : [])),
        2,
      )} in ${counted(uses.length, 'place')}, and a typo in one would pass unnoticed.`,
      lines: linesOf(outline, uses),
      size: uses.length,
    }));
}
