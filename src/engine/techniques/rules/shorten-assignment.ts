import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import type { Assignment, Binary, Node } from '../../outline/nodes';
import { bare } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { printed } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { stepOver, type Outcome } from '../../rewrite/step';
import { lineOf, quoted } from '../../rewrite/wording';
import { isAliased } from '../../semantics/aliases';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';
import { code, type Prose } from '../../text/prose';
import { contains } from '../../text/span';

export const shortenAssignment: Technique<'shorten-assignment'> = {
  id: 'shorten-assignment',
  title: 'Update it in place',
  confidence: 'suggest',
  explanation:
    'When one name stands on both sides of an assignment, a reader has to check that it really is the same. A compound assignment names it once, and shows at a glance that a value is being built up.',
  notWhen:
    'The value is a list or an object that others hold, which the short form may change where the long one makes a new one.',
  example: {
    language: 'javascript',
    before: `function withTip(total, tip) {
  total = total + tip;
  return total;
}
`,
    after: `function withTip(total, tip) {
  total += tip;
  return total;
}
`,
  },
  runs: 'repeated',
  stage: 'clarify',
  propose: (subject) => stepOver(subject, ['assignment'], consider),
};

function consider(subject: Subject, node: Assignment): Outcome {
  const [target, value] = [sole(node.targets), sole(node.values)];
  if (node.operator !== '=' || node.type || !target || value?.kind !== 'binary') return undefined;
  if (!/^[-+*/%]$/.test(value.operator) || subject.outline.lines.heightOf(node) > 1) return undefined;
  const semantics = semanticsOf(subject);
  if (!semantics.isSameCode(target, value.left)) return undefined;
  // Some languages read the target after the other operand in the short form.
  const assumes =
    isOwnVariable(subject, target, value) || semantics.isUnchangedBy(target, [value.right])
      ? assumedPlain(subject, target, value)
      : undefined;
  if (!assumes) return undefined;
  const operator = `${value.operator}=`;
  return new Editor(subject)
    .replaceAfter(target, value, printed` ${operator} ${builderFor(subject).of(value.right)}`)
    .offer(
      `${quoted(subject, target)} stands on both sides of ${lineOf(subject, node)}; ${code(operator)} names it once.`,
      {
        assumes,
        gain: { of: 'repetition', points: 0.1 },
      },
    );
}

/** On anything but a number or a string, the short form may be another operation. */
function assumedPlain(subject: Subject, target: Node, { operator, right }: Binary): Prose[] | undefined {
  if (subject.language.printer.updatesAsItAssigns) return [];
  const semantics = semanticsOf(subject);
  const [own, other] = [target, bare(right)].map((side) => semantics.typeOf(side));
  if (isOneOf(semantics.provedKindOf(target), 'integer', 'number', 'string')) return [];
  if (subject.language.types.isStatic) return undefined;
  // A list can be multiplied by a number too.
  const kind = own?.kind ?? (own?.written || operator === '*' ? undefined : other?.kind);
  if (kind === 'string') return semantics.assuming(target, 'string');
  return kind === 'integer' || kind === 'number' ? [`${quoted(subject, target)} is a number`] : undefined;
}

/** A local that nothing in the value can assign. */
function isOwnVariable(subject: Subject, target: Node, value: Node): boolean {
  const variable = target.kind === 'name' ? semanticsOf(subject).variableOf(target) : undefined;
  if (!variable?.scope.parent || variable.scope.kind === 'type') return false;
  const isSet = variable.references.some((use) => use.access !== 'read' && contains(value, use));
  return !isSet && !isAliased(subject.outline, variable, 'written');
}
