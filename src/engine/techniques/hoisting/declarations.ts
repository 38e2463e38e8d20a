// A variable that each arm declares for the common tail is declared once, above them.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Name, Node } from '../../outline/nodes';
import { textOf } from '../../outline/outline';
import { enclosing } from '../../outline/walk';
import { namesTiedTo } from '../../patterns/common-code';
import { namesakesIn, settingOf, type Setting } from '../../patterns/steering/locals';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { semanticsOf } from '../../semantics/semantics';
import type { Cut } from './lifting';

/** The new declarations; `within` turns the old ones into assignments. Undefined where a name cannot leave its arm. */
export function sharedDeclarations(
  subject: Subject,
  node: Node,
  cuts: readonly Cut[],
  within: Editor,
): Code[] | undefined {
  const tied = cuts.map(({ common }) => namesTiedTo(subject, node, common));
  const texts = [...new Set(tied.flat().map(({ text }) => text))];
  if (texts.length > MOST_DECLARATIONS) return undefined;
  const declarations = texts.map((text) => {
    const settings = tied.flatMap((names, at) => {
      const name = names.find((one) => one.text === text);
      const declaration = name && semanticsOf(subject).variableOf(name)?.declaration;
      const setting = declaration && settingOf(subject, declaration);
      return setting && cuts[at]?.statements.includes(setting.statement) ? setting : [];
    });
    return settings.length === cuts.length ? declaredOnce(subject, node, settings, within) : undefined;
  });
  return declarations.every((one) => one !== undefined) ? declarations : undefined;
}

/** More variables without a value would cost more than the copies did. */
const MOST_DECLARATIONS = 2;

function declaredOnce(
  subject: Subject,
  node: Node,
  settings: readonly Setting[],
  within: Editor,
): Code | undefined {
  const { language } = subject;
  const semantics = semanticsOf(subject);
  const [type, ...others] = settings.map((setting) => typeToDeclare(subject, setting));
  const text = settings[0]?.name.text ?? '';
  const variables = settings.map(({ name }) => semantics.variableOf(name));
  const isOwn = (name: Name): boolean =>
    variables.includes(semantics.variableOf(name)) &&
    enclosing(name, 'function') === enclosing(node, 'function');
  const isPlain = ({ name, value }: Setting): boolean =>
    name.parent?.kind === 'binding' && !(language.types.isStatic && value.kind === 'collection');
  const hasType = type ? !/^(?:var|auto)$|\bconst\b/.test(type) : !language.types.isStatic;
  // Elsewhere, a variable without a value may be made, or may have to be declared as one that changes.
  const canWait = language.flow.declaresWithoutValue && hasType && others.every((other) => other === type);
  if (!canWait || !settings.every(isPlain) || !namesakesIn(subject, text).every(isOwn)) return undefined;
  if (
    !subject.fn.parent ||
    settings.some(({ statement, name }) =>
      /\busing\b|\bstatic\b|\bref\b/.test(within.copyBefore(name, statement).text),
    )
  )
    return undefined;
  for (const { statement, value } of settings) within.replaceBefore(value, statement, `${text} = `);
  return builderFor(subject).declare(text, undefined, { type, isMutable: true });
}

/** As written, or else as inferred where that is plain. A text that is never changed may have a type of its own. */
function typeToDeclare(subject: Subject, { name, value }: Setting): string | undefined {
  const stated =
    name.parent?.kind === 'binding' && name.parent.type
      ? textOf(subject.outline, name.parent.type)
      : undefined;
  if ((stated && stated !== 'var') || !subject.language.types.isStatic) return stated;
  const { certainty, kind, written } = semanticsOf(subject).typeOf(name);
  const isPlain = kind === 'number' || kind === 'integer' || (kind === 'string' && value.kind !== 'literal');
  return certainty === 'proved' && isPlain ? written : undefined;
}
