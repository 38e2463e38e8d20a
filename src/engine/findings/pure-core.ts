// Drafts the calculation inside a function that also has effects as a pure function.
import type { Subject } from '../language/subject';
import type { Rewrite, Technique } from '../language/technique';
import { textOf } from '../outline/outline';
import { siteOf } from '../patterns/site';
import { missingType, otherCallers, parameterName, passingIn } from '../rewrite/drafts';
import type { EffectSite } from '../semantics/effects';
import { techniquesFor } from '../techniques/catalogue';
import { code } from '../text/prose';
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
    const extraction = techniquesFor(subject.language).find(({ id }) => id === 'extract-function');
    const outcome = extraction?.propose(subject, {
      ...choice,
      lines: subject.outline.lines.rangeOf(tangle.core),
    });
    return outcome && 'edits' in outcome
      ? { ...outcome, cuts: undefined, gain: { of: 'clarity', points: 2 } }
      : outcome;
  },
};
