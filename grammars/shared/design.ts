// Defaults for the design facet, and helpers for printing drafts.
import type { ConstructorStep, DesignFacet } from '../../src/engine/language/design';
import type { Typed } from '../../src/engine/language/printer';
import type { Binding } from '../../src/engine/outline/nodes';
import type { Outline } from '../../src/engine/outline/outline';
import { indented as indentedCode } from '../../src/engine/rewrite/code';
import { promiseCallbackUse } from './callbacks';

export const COMMON_DESIGN: DesignFacet = {
  effects: {},
  callbackUse: promiseCallbackUse,
  tupleType: /^(?:\w+\.|\w+::)*(?:pair|tuple\d?|triple)\s*[<[]/i,
  tupleMember: /^(?:get)?(?:first|second|third|left|right|middle|key|value|item\d)$/i,
};

/** What programs call the clients that they write themselves, for `paths`. */
export const CLIENT_CLASSES =
  '(*(Database|Smtp|SMTP|Mail|Email|Db|DB|Sql|SQL|Api)(Client|Connection)|*Mailer|(Smtp|SMTP)*(Service|Sender)|(Mail|Email)(Service|Sender)|' +
  '(My|Postgre|Sqlite|SQLite|Mongo|Oracle|Sql|SQL|Jdbc|Redis)*(Database|Repository|DB|Store|Dao)|Database|*PaymentGateway|' +
  '(Stripe|PayPal|Paypal|Twilio|SendGrid|Sms|S3)*(Client|Gateway|Service|Sender|Processor|Api))';

/** A pattern for whole dotted paths, from a list with spaces between. `*` is any text; `new:T` builds a `T`. */
export function paths(patterns: string): RegExp {
  const alternatives = patterns.trim().split(/\s+/).join('|').replaceAll('.', '\\.');
  return new RegExp(`^(?:${alternatives.replaceAll('*', '[\\w.()]*').replaceAll('new:', 'new ')})$`);
}

export function isDeclaredStatic(field: Binding, { text }: Outline): boolean {
  return /\bstatic\b/.test(text.slice(field.parent?.start ?? field.start, field.target.start));
}

export function indented(lines: readonly string[]): string[] {
  return lines.map((line) => indentedCode([line]).text);
}

/** `head {`, the lines indented, and `}`. */
export function braced(head: string, lines: readonly string[]): string[] {
  return [`${head} {`, ...indented(lines), '}'];
}

/** Like `braced`, with the opening brace on a line of its own. */
export function ownLineBraced(head: string, lines: readonly string[]): string[] {
  return [head, '{', ...indented(lines), '}'];
}

/** A `try` with one `catch`. */
export function attempted(body: string, caught: string, handler: readonly string[]): string[] {
  return ['try {', ...indented([body]), ...braced(`} catch (${caught})`, handler)];
}

/** Groups of lines with a blank line between them. */
export function spaced(groups: readonly (readonly string[])[]): string[] {
  return groups.filter((group) => group.length).flatMap((group, index) => (index ? ['', ...group] : group));
}

export function stepLines(
  steps: readonly ConstructorStep[],
  rejection: (condition: string, message: string) => string[],
): string[] {
  return steps.flatMap((step) =>
    'statement' in step ? [step.statement] : rejection(step.rejectWhen, step.message),
  );
}

export function listed(items: readonly Typed[], print: (item: Typed) => string): string {
  return items.map(print).join(', ');
}

/** For `typeTest`, where the test is a binary operator. */
export function operatorTypeTest(operator: string): DesignFacet['typeTest'] {
  return (node, { text }) =>
    node.kind === 'binary' && node.operator === operator
      ? { value: node.left, type: text.slice(node.right.start, node.right.end) }
      : undefined;
}
