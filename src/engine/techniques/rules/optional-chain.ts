import type { OptionalIdioms } from '../../language/idioms/optional';
import type { Subject } from '../../language/subject';
import type { Technique } from '../../language/technique';
import { loneArm } from '../../outline/branches';
import type { Branch, Logical, Node, Ternary } from '../../outline/nodes';
import { isOptionalChain } from '../../outline/operators';
import { textOf } from '../../outline/outline';
import { bare, enclosing } from '../../outline/walk';
import { choicesAt, factsOfArm, nestedIfs, type Choice } from '../../patterns/choices';
import { checksIn, stopsOf, unwrapped, type Check } from '../../patterns/paths';
import { builderFor } from '../../rewrite/builder';
import { binding, operand } from '../../rewrite/code';
import { Editor } from '../../rewrite/editor';
import { assumedOfHalfChecks, optionalPath, type OptionalPath } from '../../rewrite/optional-path';
import { offerChain, shortenedRun } from '../../rewrite/optional-runs';
import { firstChange, stepOver, type Outcome } from '../../rewrite/step';
import { isValueUsed } from '../../semantics/exits';
import { semanticsOf } from '../../semantics/semantics';
import { isOneOf, sole } from '../../text/collections';

export const optionalChain: Technique<'optional-chain'> = {
  id: 'optional-chain',
  title: 'Let the path be optional',
  confidence: 'suggest',
  explanation:
    'Checks that only walk down a path spell that path again at every step, and look like decisions although they decide nothing. An optional chain spells it once, and a default says what stands in when it is missing.',
  notWhen:
    'A step may be `0`, empty or `false` and that matters, the difference between `null` and `undefined` matters, or a missing step is a fault that should be reported.',
  example: {
    language: 'javascript',
    before: `function cityOf(user) {
  if (user && user.address && user.address.city) {
    return user.address.city;
  }
  return 'unknown';
}
`,
    after: `function cityOf(user) {
  return user?.address?.city || 'unknown';
}
`,
  },
  runs: 'repeated',
  stage: 'remove',
  propose(subject) {
    const idioms = subject.language.printer.optional;
    return (
      idioms &&
      stepOver(subject, ['branch', 'ternary', 'logical'], (_, node) => consider(subject, idioms, node))
    );
  },
};

function consider(subject: Subject, idioms: OptionalIdioms, node: Branch | Ternary | Logical): Outcome {
  if (node.kind === 'logical') return shortenedRun(subject, idioms, node);
  return (
    firstChange(choicesAt(subject, node), (choice) => defaulted(subject, idioms, node, choice)) ??
    (node.kind === 'branch'
      ? (optionalCall(subject, idioms, node) ?? filled(subject, idioms, node))
      : undefined)
  );
}

/** `a && a.b ? a.b : d`, in any of its spellings. */
function defaulted(subject: Subject, idioms: OptionalIdioms, node: Node, choice: Choice): Outcome {
  const { place, going, model } = choice;
  const checks = checksIn(subject, idioms, choice.facts);
  // One plain test of truth with its own statement is a guard, and reads well.
  const isGuard =
    going.length > 0 &&
    checks?.length === 1 &&
    checks[0]?.rulesOut === 'falsy' &&
    !isOptionalChain(checks[0].path);
  const chosen = checks && !isGuard && withDefault(subject, idioms, checks, choice);
  if (!chosen || (going.length && !haveOneType(subject, choice))) return undefined;
  const editor = new Editor(subject);
  if (model)
    editor.replace(going, [editor.copy(model, new Editor(subject).replaceExpression(place, chosen.code))]);
  else if (going.length) editor.replaceExpression(place, chosen.code).remove(going);
  else editor.replaceExpression(place, chosen.code);
  return offerChain(editor, subject, choice.value, model ? going : [node, place], chosen.assumes);
}

/** Two statements may give values of unrelated types, which one expression cannot. */
function haveOneType(subject: Subject, { value, fallback }: Choice): boolean {
  const returned = value.parent?.kind === 'exit' ? enclosing(value, 'function')?.returnType : undefined;
  const written = returned && textOf(subject.outline, returned);
  return subject.language.printer.conditionals?.convertsAlike?.([value, fallback], written, subject) ?? true;
}

function withDefault(
  subject: Subject,
  idioms: OptionalIdioms,
  checks: Check[],
  { value, fallback }: Choice,
): OptionalPath | undefined {
  const [path, last] = [unwrapped(value), checks.at(-1)];
  const isPlain =
    !isOneOf(bare(fallback).kind, 'exit', 'branch', 'switch', 'loop', 'try', 'statement') &&
    fallback.kind !== 'statement';
  if (!last || !isPlain || subject.outline.lines.heightOf(fallback) > 1) return undefined;
  const isWhole = last.stops.length === stopsOf(subject, path).length;
  const isTested = isWhole && last.rulesOut === 'falsy';
  const walked = optionalPath(subject, idioms, { checks, path, isTested });
  if (!walked) return undefined;
  if (!isWhole && path !== bare(value)) return undefined;
  if (!isWhole) return textOf(subject.outline, fallback) === idioms.nothing ? walked : undefined;
  const operator = idioms.fallbacks[isTested ? 'falsy' : 'missing'];
  if (!operator || idioms.accepts?.(path, undefined, subject) === false) return undefined;
  const make = builderFor(subject);
  const code = isTested
    ? make.or([walked.code, make.of(fallback)])
    : binding('loose')`${walked.code} ${operator} ${operand(make.of(fallback), 'sum')}`;
  return { code, assumes: [...walked.assumes, ...assumedOfHalfChecks(subject, [last])] };
}

/** `if (a == null) a = d`. */
function filled(subject: Subject, idioms: OptionalIdioms, node: Branch): Outcome {
  const arm = loneArm(node);
  const statement = sole(arm?.body.statements ?? []);
  const assignment = statement && bare(statement);
  if (!idioms.fills || !arm || assignment?.kind !== 'assignment' || assignment.operator !== '=')
    return undefined;
  const [target, value] = [sole(assignment.targets), sole(assignment.values)];
  const check = sole(checksIn(subject, idioms, factsOfArm(arm, false)) ?? []);
  if (!target || !value || (check?.rulesOut !== 'missing' && check?.rulesOut !== 'unset')) return undefined;
  const semantics = semanticsOf(subject);
  const isPlain =
    semantics.isSameCode(check.path, target) &&
    semantics.isPure(check.path) &&
    subject.outline.lines.heightOf(value) === 1;
  if (!isPlain || idioms.accepts?.(check.path, undefined, subject) === false) return undefined;
  const make = builderFor(subject);
  const editor = new Editor(subject).replace(node, [
    make.assign(make.of(target), make.of(value), idioms.fills),
  ]);
  return offerChain(editor, subject, target, [node], []);
}

/** `if (a) a.close()`. */
function optionalCall(subject: Subject, idioms: OptionalIdioms, node: Branch): Outcome {
  const nest = nestedIfs(node);
  const statement = sole(nest?.body.statements ?? []);
  const call = statement && bare(statement);
  if (!nest || !statement || call?.kind !== 'call' || subject.outline.lines.heightOf(call) > 1)
    return undefined;
  const checks = checksIn(subject, idioms, nest.facts);
  const isOnTheWay = checks?.every(({ stops }) => stops.length < stopsOf(subject, call).length);
  const walked =
    checks && isOnTheWay && optionalPath(subject, idioms, { checks, path: call, isTested: false });
  const endsClosure =
    node.parent?.parent?.kind === 'function' &&
    node.parent.parent.form === 'closure' &&
    node.parent.kind === 'block' &&
    node.parent.tail === node;
  if (!walked || ((isValueUsed(node) || endsClosure) && !node.alwaysHasValue)) return undefined;
  const editor = new Editor(subject).replace(node, [builderFor(subject).statement(walked.code)]);
  return offerChain(editor, subject, call.receiver ?? call, [node], walked.assumes);
}
