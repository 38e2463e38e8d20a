// What comes just before a ladder that sets variables: their declarations, or the value that one has by default.
import type { Code } from '../../language/printer';
import type { Subject } from '../../language/subject';
import type { Name, Node } from '../../outline/nodes';
import { bare, findAll, walk } from '../../outline/walk';
import { endsInExit, type Ladder } from '../../patterns/ladders';
import { valueGivenTo } from '../../semantics/assigned-values';
import { isValueUsed } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { sole } from '../../text/collections';
import { contains, spanOver } from '../../text/span';
import { builderFor } from '../builder';
import { isCell, type Template } from './template';

export interface Preset {
  statements: Node[];
  /** What the variables hold where no arm runs. */
  fallback: Node[] | undefined;
  /** The statements declare the variables. */
  declares: boolean;
  isSetAgain: boolean;
}

/** The variables, where each statement only gives one its hole. */
export function targetsOf({ model, places }: Template): Name[] | undefined {
  const targets = places.flatMap(([hole], at) => {
    const step = model[at] && bare(model[at]);
    const isPlain = step?.kind === 'assignment' && step.operator === '=' && sole(step.values) === hole;
    const target = isPlain && !step.type ? sole(step.targets) : undefined;
    return target?.kind === 'name' ? target : [];
  });
  const count = new Set(targets.map(({ text }) => text)).size;
  return count === places.length && count === model.length ? targets : undefined;
}

/** The names that a statement declares or sets, if it does no more than that. */
function namesSetBy(statement: Node): Name[] {
  const step = bare(statement);
  if (step.kind === 'declaration') return step.bindings.flatMap(({ names }) => names);
  const target = step.kind === 'assignment' && step.operator === '=' && !step.type && sole(step.targets);
  return target && target.kind === 'name' ? [target] : [];
}

/** Undefined unless one lookup can take the place of both these statements and the ladder. */
export function presetOf(
  subject: Subject,
  ladder: Ladder<{ key: Node }>,
  template: Template,
): Preset | undefined {
  const semantics = semanticsOf(subject);
  const targets = targetsOf(template);
  const [first] = ladder.statements;
  if (!targets || first?.parent?.kind !== 'block') return undefined;
  const earlier = first.parent.statements.slice(0, first.parent.statements.indexOf(first));
  const [statements, names]: [Node[], Name[]] = [[], []];
  for (let last = earlier.pop(); last && names.length < targets.length; last = earlier.pop()) {
    if (!namesSetBy(last).length) return undefined;
    statements.unshift(last);
    names.push(...namesSetBy(last));
  }
  const setters = targets.flatMap(({ text }) => names.find((name) => name.text === text) ?? []);
  const read = [ladder.rungs[0]?.test.key, ...(template.fallback ?? [])].flatMap((node) =>
    node ? findAll(node, 'name') : [],
  );
  const isRead = ({ text }: Name): boolean => read.some((name) => name.text === text);
  if (setters.length !== targets.length || names.length !== targets.length || setters.some(isRead))
    return undefined;

  const values = setters.flatMap((name) => valueGivenTo(name, subject.outline) ?? []);
  const declares = statements.every(({ kind }) => kind === 'declaration');
  const isUniform = declares || statements.every(({ kind }) => kind !== 'declaration');
  const fallback = ladder.otherwise ? template.fallback : values;
  const mentions = ladder.otherwise?.statements.flatMap((one) => findAll(one, 'name', walk)) ?? [];
  // An `else` that leaves will be a guard, and the variables can be declared after it.
  const isGuarded =
    declares &&
    endsInExit(ladder.otherwise) &&
    !mentions.some(({ text }) => setters.some((one) => one.text === text));
  if (!ladder.otherwise && ladder.statements.some(isValueUsed)) return undefined;
  if (
    !isUniform ||
    (fallback?.length !== targets.length && !isGuarded) ||
    !values.every((one) => isCell(subject, one))
  )
    return undefined;
  const whole = spanOver([...statements, ...ladder.statements]);
  const others = setters
    .flatMap((name) => semantics.variableOf(name)?.references ?? [])
    .filter((use) => !contains(whole, use));
  const isSetAgain = others.some(({ access }) => access !== 'read');
  // A new declaration may reach less far than a `var`, and hold a variable to the type of its first value.
  const changesReach =
    setters.some(({ reach }) => reach === 'function') && semantics.hasFeature('block-scoped-variables');
  const mayTakeMore = targets.length === 1 && (values.length || writtenTypeOf(subject, setters[0]));
  if (declares && (changesReach || (isSetAgain && !mayTakeMore))) return undefined;
  return { statements, fallback, declares, isSetAgain };
}

function writtenTypeOf(subject: Subject, name: Name | undefined): string | undefined {
  const variable = name && semanticsOf(subject).variableOf(name);
  const binding = variable?.declaration.parent;
  // Where the type comes first, it is the declaration's and not the binding's.
  const isWritten =
    binding?.kind === 'binding' &&
    (binding.type ?? binding.parent?.children.some(({ kind }) => kind !== 'binding'));
  return variable && isWritten ? semanticsOf(subject).typeOfVariable(variable).written : undefined;
}

export function declarationWith(subject: Subject, target: Name, value: Code, { isSetAgain }: Preset): Code {
  return builderFor(subject).declare(target.text, value, {
    type: writtenTypeOf(subject, target),
    isMutable: isSetAgain,
  });
}
