// The second group. It is about the code as it stands, and gates nothing.
import type { Finding } from '../../findings/model';
import type { Subject } from '../../language/subject';
import { validationCommands } from '../../sketches/safety';
import type { FunctionSummary } from '../../survey/model';
import { wordsOf } from '../../text/names';
import { code, listOf, type Prose } from '../../text/prose';
import { failed, measured, notApplicable, yours, type ItemResult } from './item';

type Read = (code: { summary: FunctionSummary; subject: Subject; findings: Finding[] }) => ItemResult;

const thresholds: Read = ({ summary: { flags, hotspot } }) => {
  const labels = listOf(flags.map(({ label }) => label));
  if (hotspot) return failed(`Still flagged: ${labels}.`, 'good-enough');
  return measured(flags.length ? `Only an advisory is left: ${labels}.` : 'No threshold is crossed.');
};

const names: Read = ({ subject: { fn } }) => {
  if (fn.form === 'closure' || !fn.parent) return notApplicable('It has no name of its own.');
  const joint = wordsOf(fn.name)
    .slice(1, -1)
    .find((word) => word === 'and' || word === 'or');
  return joint
    ? failed(`${code(fn.name)} says “${joint}”.`, 'obvious')
    : measured(`${code(fn.name)} says neither.`);
};

/** Fails on a design finding of one kind. Finding none counts only where the design rules have looked. */
function unlessFound(findingId: string, otherwise: Read): Read {
  return (state) => {
    const { findings, subject, summary } = state;
    const finding = findings.find(({ id }) => id === findingId);
    if (finding) return failed(finding.text, 'good-enough');
    return subject.language.design && !summary.partlyParsed ? otherwise(state) : yours('Not measured here.');
  };
}

const effects = unlessFound('tangled-effects', () =>
  measured('No sizeable calculation is tangled with I/O, clocks or randomness.'),
);

const rollback = unlessFound('no-rollback', () =>
  notApplicable('No unprotected run of steps on several services was found.'),
);

const importCycle = unlessFound('import-cycle', ({ subject: { project } }) =>
  project.sources.size > 1
    ? measured('No cycle was found through its file.')
    : yours('Only one file is in view.'),
);

const validation: Read = ({ subject: { language } }) => yours(`Run ${validationCommands(language)}.`);

export const BEFORE_MERGE: readonly [id: string, text: Prose, read: Read][] = [
  ['thresholds', 'The profile’s thresholds hold', thresholds],
  ['names', 'No name says “and” or “or”', names],
  ['effects', 'Logic is apart from side effects', effects],
  ['rollback', 'Multi-service steps can roll back', rollback],
  ['import-cycle', 'No import cycle', importCycle],
  ['validation', 'The validation commands were run', validation],
  ['tests', 'Tests pass and cover the new pieces', () => yours('Untangle does not run your tests.')],
];
