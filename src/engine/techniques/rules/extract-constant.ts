import type { ConstantSyntax } from '../../language/naming';
import type { Subject } from '../../language/subject';
import type { Refusal, Rewrite, Technique } from '../../language/technique';
import type { Literal, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { bare, walkOwn } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { touchesWord } from '../../rewrite/layout';
import { isFreeName } from '../../semantics/free-names';
import { appendTo, sole } from '../../text/collections';
import { wordsOf } from '../../text/names';
import { atLines, code } from '../../text/prose';

const LEAST_USES = 3;

export const extractConstant: Technique<'extract-constant'> = {
  id: 'extract-constant',
  title: 'Name the value',
  confidence: 'suggest',
  explanation:
    'When one unexplained number or string stands in several places, a reader has to guess what it means and whether the copies must change together. A constant answers both.',
  notWhen:
    'The value is 0, 1 or empty, it already has a name, or its copies measure different things and are equal by chance.',
  example: {
    language: 'javascript',
    before: `function shipping(weight) {
  if (weight > 30) warn(weight - 30);
  return weight <= 30;
}
`,
    after: `function shipping(weight) {
  const WEIGHT_LIMIT = 30;
  if (weight > WEIGHT_LIMIT) warn(weight - WEIGHT_LIMIT);
  return weight <= WEIGHT_LIMIT;
}
`,
  },
  runs: 'once',
  stage: 'name',
  remedies: ['duplication', 'magic-value'],
  propose(subject) {
    const syntax = subject.language.naming?.constants;
    if (!syntax || !subject.fn.parent || subject.fn.form === 'constructor') return undefined;
    const outcomes = repeatedLiterals(subject, syntax).flatMap(
      (uses) => constant(subject, syntax, uses) ?? [],
    );
    return outcomes.find((outcome) => 'exact' in outcome) ?? outcomes[0];
  },
};

/** Small counts and round bases explain themselves. */
const PLAIN_NUMBER = /^(0[xXbBoO])?0*([0-4]|8|10|100)?(\.0*)?([fFdDlL]|_?[uif]\d+|_?[ui]size)?$/;

/** A word or two. A sentence explains itself, and a format string is checked by tools where it stands. */
const KEY_STRING = /^(["'])\p{L}[\p{L}\d_./:-]{2,30}\1$/u;

function repeatedLiterals(subject: Subject, syntax: ConstantSyntax): Literal[][] {
  const { outline, fn } = subject;
  const groups = new Map<string, Literal[]>();
  walkOwn(fn.body, (node) => {
    if (node.kind !== 'literal') return node.kind !== 'type';
    const written = textOf(outline, node);
    const isUnexplained =
      node.form === 'number'
        ? !PLAIN_NUMBER.test(written)
        : node.form === 'string' && KEY_STRING.test(written);
    const meaning = isUnexplained ? meaningOf(node) : undefined;
    if (
      meaning !== undefined &&
      !touchesWord(outline, node) &&
      isOperand(node) &&
      syntax.canReplace(node, outline, subject)
    )
      appendTo(groups, `${written} ${meaning}`, node);
    return false;
  });
  return [...groups.values()].filter((uses) => uses.length >= LEAST_USES).sort((a, b) => b.length - a.length);
}

/** Tables, keys, patterns and the values of declarations are left as they are. */
function isOperand(literal: Literal): boolean {
  const { parent } = literal;
  if (parent?.kind === 'call') return parent.form !== 'macro' && parent.arguments.includes(literal);
  return (
    parent?.kind === 'binary' ||
    parent?.kind === 'assignment' ||
    parent?.kind === 'ternary' ||
    parent?.kind === 'exit'
  );
}

function constant(subject: Subject, syntax: ConstantSyntax, uses: Literal[]): Rewrite | Refusal | undefined {
  const { outline } = subject;
  const [first] = uses;
  const words = first && wordsFor(subject, first, uses);
  const printer = subject.language.printer.constant;
  if (!first || !words || !printer) return undefined;
  const value = textOf(outline, first);
  const name = printer.name(words);
  if (!isFreeName(subject, name, syntax.home === 'module' ? 'declaration' : 'local')) return undefined;
  const type = syntax.typeOf?.(uses, subject);
  if (syntax.typeOf && !type)
    return {
      reason: `${code(value)} repeats, but the code does not show one type for all its uses.`,
      sites: uses,
    };
  const declared = builderFor(subject).statement({
    text: printer.declare({ name, type, value }, subject.file),
  });
  const editor = new Editor(subject);
  if (syntax.home === 'module') editor.declareAbove(subject.fn, declared, { blankLines: 2 });
  else if (subject.fn.body.braced) editor.insertAtTop([declared]);
  else return undefined;
  const edits = editor.overwrite(uses, name).finish();
  return (
    edits && {
      exact: true,
      edits,
      sites: uses,
      summary: `${code(value)} stands ${uses.length} times (${atLines(uses.map(({ start }) => outline.lines.lineAt(start)))}) with nothing to say that it is one value; ${code(name)} does.`,
      gain: { of: 'repetition', points: uses.length / 4 },
    }
  );
}

const ROLES: [RegExp, string][] = [
  [/^[<>]=?$/, 'limit'],
  [/^[!=]==?$/, 'marker'],
  [/^(\*|\/\/?|%)=?$/, 'factor'],
  [/^&=?$/, 'mask'],
  [/^(<<|>>>?)=?$/, 'shift'],
  [/^[+-]=?$/, 'offset'],
];
/** In these parts a number is not an amount of the quantity that it meets. */
const SCALES = /^(factor|mask|shift)$/;

/** The quantity that a literal meets, and the part that it plays there. */
function partOf(use: Literal): { partner?: string; role?: string } {
  const { parent } = use;
  const roleOf = (operator: string): string | undefined =>
    ROLES.find(([pattern]) => pattern.test(operator))?.[1];
  if (parent?.kind === 'binary')
    return {
      partner: nameOf(parent.left === use ? parent.right : parent.left),
      role: roleOf(parent.operator),
    };
  if (parent?.kind === 'assignment')
    return { partner: nameOf(sole(parent.targets)), role: roleOf(parent.operator) };
  if (parent?.kind === 'ternary')
    return { partner: nameOf(parent.whenTrue === use ? parent.whenFalse : parent.whenTrue) };
  const isClamp = parent?.kind === 'call' && /^(min|max)$/i.test(parent.name);
  return isClamp
    ? { partner: nameOf(sole(parent.arguments.filter((one) => one !== use))), role: 'limit' }
    : {};
}

/** Equal numbers mean the same where they measure one quantity, or scale it in one way. A word speaks for itself. */
function meaningOf(use: Literal): string | undefined {
  if (use.form === 'string') return '';
  const { partner, role = '' } = partOf(use);
  return partner && `${partner} ${SCALES.test(role) ? role : ''}`;
}

/** A string is named after its text. A number is named after its quantity and its part. */
function wordsFor({ outline }: Subject, first: Literal, uses: Literal[]): string[] | undefined {
  const parts = uses.map(partOf);
  const partner = commonest(parts.map((part) => part.partner));
  const partnerWords = partner && partner.length > 2 ? wordsOf(partner) : [];
  if (first.form === 'string') {
    const isCompared = parts.some(({ role }) => role === 'marker');
    return isCompared
      ? [...partnerWords.slice(-1), ...wordsOf(textOf(outline, first).replace(/[^\p{L}\d]+/gu, '_'))]
      : undefined;
  }
  const roles = parts.map((part) => part.role);
  const role = roles.includes('limit') ? 'limit' : commonest(roles);
  return role && partnerWords.length ? [...partnerWords.slice(-2), role] : undefined;
}

const MEASURE = /^(len|length|size|count)$/i;

/** A length goes with what it is the length of, since two things need not share a limit. */
function nameOf(operand: Node | undefined): string | undefined {
  const node = operand && bare(operand);
  if (node?.kind === 'name') return node.text;
  if (node?.kind === 'index') return nameOf(node.object);
  if (node?.kind !== 'call' && node?.kind !== 'member') return undefined;
  if (!MEASURE.test(node.name)) return node.kind === 'member' ? node.name : undefined;
  const measured = nameOf(node.kind === 'member' ? node.object : (node.receiver ?? node.arguments[0]));
  return measured ? `${measured}_${node.name === 'len' ? 'length' : node.name}` : node.name;
}

function commonest(values: (string | undefined)[]): string | undefined {
  const count = (value: string): number => values.filter((other) => other === value).length;
  return [...new Set(values)].filter((value) => value !== undefined).sort((a, b) => count(b) - count(a))[0];
}
