// Drafts the calculation inside a function that also has effects as a pure function.
import type { Rewrite, Technique } from '../language/technique';
import { textOf } from '../outline/outline';
import { siteOf, type Site } from '../patterns/site';
import { freeName, otherCallers, passingIn } from '../rewrite/drafts';
import type { EffectSite } from '../semantics/effects';
import { techniquesFor } from '../techniques/catalogue';
import { code } from '../text/prose';
import { tangleIn } from './tangle';

function passingInput(site: Site, effects: [EffectSite, ...EffectSite[]]): Rewrite | undefined {
  const { outline, fn, facet } = site;
  const [{ kind, node }] = effects;
  if (!facet.drafts) return undefined;
  const sites = effects.map((effect) => effect.node);
  const name = freeName(fn, facet.drafts, kind === 'clock' ? ['current', 'time'] : ['chance']);
  const argument = textOf(outline, node);
  const edits = passingIn(site, facet.drafts, [{ parameter: { name }, argument }]);
  const isTyped = fn.parameters.some(({ type }) => type) || fn.returnType;
  return (
    edits && {
      exact: false,
      edits: [...edits, ...sites.map(({ start, end }) => ({ start, end, text: name }))],
      sites,
      summary: `${code(fn.name)} takes ${code(name)} from its callers in place of calling ${code(argument)}, so a test can choose it.`,
      gain: { of: 'clarity', points: 2 },
      todo: [...(isTyped ? [`Give ${code(name)} its type.`] : []), ...otherCallers(site)],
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
    if (tangle.form === 'hidden-input') return passingInput(site, tangle.effects);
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
