// Drafts the calculation inside a function that also has effects as a pure function.
import type { Subject } from '../language/subject';
import type { Refusal, Rewrite, SketchChoice, Technique } from '../language/technique';
import type { Node } from '../outline/nodes';
import { textOf } from '../outline/outline';
import { keyOf, unitWithKey } from '../outline/units';
import { siteOf } from '../patterns/site';
import { missingType, otherCallers, parameterName, passingIn } from '../rewrite/drafts';
import type { EffectSite } from '../semantics/effects';
import { techniquesFor } from '../techniques/catalogue';
import { applyEdits, editBetween } from '../text/edits';
import { code } from '../text/prose';
import { spanOver, type Span } from '../text/span';
import { gathered } from './gathering';
import { tangleIn } from './tangle';

function passingInput(subject: Subject, effects: [EffectSite, ...EffectSite[]]): Rewrite | undefined {
  const { outline, fn } = subject;
  const [{ kind, node }] = effects;
  const sites = effects.map((effect) => effect.node);
  const name = parameterName(subject, kind === 'clock' ? ['current', 'time'] : ['chance']);
  const edits = passingIn(subject, { name }, sites).finishDraft();
  return (
    edits && {
      exact: false,
      edits,
      sites,
      summary: `${code(fn.name)} takes ${code(name)} from its callers in place of calling ${code(textOf(outline, node))}, so a test can choose it.`,
      gain: { of: 'clarity', points: 2 },
      todo: [...missingType(subject, { name }), ...otherCallers(subject)],
    }
  );
}

function extracting(subject: Subject, core: Span, choice: SketchChoice): Rewrite | Refusal | undefined {
  const extraction = techniquesFor(subject.language).find(({ id }) => id === 'extract-function');
  const outcome = extraction?.propose(subject, { ...choice, lines: subject.outline.lines.rangeOf(core) });
  return outcome && 'edits' in outcome
    ? { ...outcome, cuts: undefined, gain: { of: 'clarity', points: 2 } }
    : outcome;
}

/** Puts the reads first and the writes last, and then extracts what is left between them. */
function untangling(subject: Subject, steps: Node[], choice: SketchChoice): Rewrite | Refusal | undefined {
  const { outline, fn } = subject;
  const gathering = gathered(subject, steps);
  if (!gathering) return undefined;
  const text = applyEdits(outline.text, gathering.edits);
  const copy = outline.reader.readStrictly({ path: outline.path, text }, outline.frame);
  const moved = unitWithKey(copy, keyOf(outline, fn));
  const core = moved?.body.statements.slice(gathering.from, gathering.from + gathering.count);
  if (!moved || !core?.length) return undefined;
  const revised = { ...subject, outline: copy, file: copy, fn: moved };
  let outcome = extracting(revised, spanOver(core), choice);
  // Where a function can give only one result, the last steps stay behind.
  for (let count = core.length - 1; count > 1 && !(outcome && 'edits' in outcome); count--)
    outcome = extracting(revised, spanOver(core.slice(0, count)), choice);
  if (!outcome || !('edits' in outcome)) return outcome && { reason: outcome.reason };
  return {
    exact: false,
    edits: [editBetween(outline.text, applyEdits(text, outcome.edits))],
    sites: steps,
    summary: `${code(fn.name)} reads first and writes last, and calculation from between them becomes a function that needs no outside world.`,
    gain: { of: 'clarity', points: 4 },
    todo: [
      ...(gathering.reorders
        ? ['Some reads now come earlier, or some writes later. Check that none depends on the old order.']
        : []),
      'Name the new function for the rule that it holds.',
    ],
  };
}

export const pureCore: Technique = {
  id: 'pure-core',
  title: 'Separate the pure core',
  confidence: 'flag-for-review',
  explanation:
    'Calculation that is tangled with I/O, clocks or randomness can be tested only by faking the world. Take the outside values as parameters, or move the calculation into a function of its own, and leave a thin shell that fetches and stores.',
  notWhen: 'The function is plain I/O or an event handler, with no calculation worth testing.',
  example: {
    language: 'python',
    before: `def late_fee(due, rate):
    days = (date.today() - due).days
    if days > 30:
        return rate * 60
    if days > 7:
        return rate * days
    return rate if days > 0 else 0
`,
    after: `def late_fee(current_time, due, rate):
    days = (current_time - due).days
    if days > 30:
        return rate * 60
    if days > 7:
        return rate * days
    return rate if days > 0 else 0
`,
  },
  runs: 'once',
  propose(subject, choice) {
    const site = siteOf(subject);
    const tangle = site && tangleIn(site);
    if (!tangle) return undefined;
    if (tangle.form === 'hidden-input') return passingInput(subject, tangle.effects);
    return tangle.form === 'sandwich'
      ? extracting(subject, tangle.core, choice)
      : untangling(subject, tangle.steps, choice);
  },
};
