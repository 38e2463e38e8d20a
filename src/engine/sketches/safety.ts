// The five checks that run last. They annotate or overrule a sketch, and the page shows each result.
import type { Language } from '../language/language';
import type { Subject } from '../language/subject';
import type { Confidence, Rewrite } from '../language/technique';
import { awaitsIn, suppressionsOn, unsafeCodeIn } from '../metrics/markers';
import { remembered } from '../outline/outline';
import { callsIn } from '../semantics/calls';
import { atLines, code, listOf, type Prose } from '../text/prose';
import { contains } from '../text/span';
import type { SafetyCheck } from './model';

/** Why the function needs a manual review: it has unsafe code, or calls a function in its file that has. */
export const unsafeZone = remembered(({ outline, fn }: Subject): Prose | undefined => {
  const own = unsafeCodeIn(outline, fn).map(({ start }) => outline.lines.lineAt(start));
  if (own.length)
    return `${code(fn.name)} has unsafe code (${atLines(own)}), whose soundness may rest on the order and scope of what stands around it.`;
  const callees = new Set(
    callsIn(outline)
      .get(fn)
      ?.flatMap(({ target }) => target ?? []),
  );
  const unsafe = [...callees].find((callee) => unsafeCodeIn(outline, callee).length);
  return (
    unsafe &&
    `${code(fn.name)} calls ${code(unsafe.name)}, which has unsafe code and may rely on checks made here.`
  );
});

const suppressionsOf = remembered(({ outline, fn }: Subject) => suppressionsOn(outline, fn));

const ONE_LOWER: Record<Confidence, Confidence> = {
  'auto-apply': 'suggest',
  suggest: 'flag-for-review',
  'flag-for-review': 'flag-for-review',
};

export function confidenceOf(subject: Subject, usual: Confidence): Confidence {
  if (unsafeZone(subject)) return 'flag-for-review';
  return suppressionsOf(subject).length ? ONE_LOWER[usual] : usual;
}

export function validationCommands({ validation }: Language): Prose {
  return listOf(validation.map((command) => (command.startsWith('your ') ? command : code(command, 80))));
}

type Result = Omit<SafetyCheck, 'check'>;

export function safetyChecks(subject: Subject, rewrite: Rewrite): SafetyCheck[] {
  const zone = unsafeZone(subject);

  return [
    {
      check: 'unsafe-zone',
      ...(zone
        ? warning(`MANUAL REVIEW REQUIRED: ${zone}`)
        : clear('No unsafe code here, or in what it calls in this file.')),
    },
    { check: 'lint-suppression', ...suppressionCheck(subject) },
    { check: 'brakes', ...brakesCheck(rewrite) },
    { check: 'async-boundary', ...asyncCheck(subject, rewrite) },
    {
      check: 'validation',
      outcome: 'note',
      text: `After accepting, run ${validationCommands(subject.language)}.`,
    },
  ];
}

const clear = (text: Prose): Result => ({ outcome: 'clear', text });
const warning = (text: Prose): Result => ({ outcome: 'warning', text });

function suppressionCheck(subject: Subject): Result {
  const suppressions = suppressionsOf(subject);
  const shown = suppressions.find(({ reason }) => reason) ?? suppressions[0];
  if (!shown) return clear('No linter is silenced on this function.');
  const reason = shown.reason ? `Their reason: “${shown.reason}”.` : 'They gave no reason.';
  return warning(
    `Someone silenced a linter here on purpose, with ${code(shown.directive, 70)}. ${reason} Confidence is one level lower.`,
  );
}

function brakesCheck({ brakes, moved }: Rewrite): Result {
  if (brakes?.length) return warning(brakes.join(' '));
  return clear(
    moved?.length
      ? 'The new function hides more than it asks its caller to pass.'
      : 'No function is extracted.',
  );
}

function asyncCheck({ outline, fn, language }: Subject, { moved = [] }: Rewrite): Result {
  const awaits = awaitsIn(fn).filter((point) => moved.some((span) => contains(span, point)));
  if (!awaits.length) return clear('No await crosses into another function.');
  const lines = atLines(awaits.map(({ start }) => outline.lines.lineAt(start)));
  const text = `The moved code awaits (${lines}), so the new function is async and its call is awaited.`;
  return language.asyncCaution ? warning(`${text} ${language.asyncCaution}`) : { outcome: 'note', text };
}
