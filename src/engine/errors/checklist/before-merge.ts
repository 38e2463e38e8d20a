// The second group. It is about the code as it stands, and gates nothing.
import type { Subject } from '../../subject';
import { code, listOf, type Prose } from '../../text/prose';
import { wordsIn } from '../vocabulary';
import { failed, measured, notApplicable, yours, type Analysis, type Reading } from './item';

type Read = (analysis: Analysis, subject: Subject) => Reading;

const thresholds: Read = ({ summary: { flags, hotspot } }) => {
  const labels = listOf(flags.map(({ label }) => label));
  if (hotspot) return failed(`Still flagged: ${labels}.`, 'good-enough');
  return measured(flags.length ? `Only an advisory is left: ${labels}.` : 'No threshold is crossed.');
};

const names: Read = ({ summary: { name } }, { fn }) => {
  if (fn.form === 'closure' || !fn.parent) return notApplicable('It has no name of its own.');
  const joint = /^\S.*? (and|or) \S/.exec(wordsIn(name))?.[1];
  return joint
    ? failed(`${code(name)} says “${joint}”.`, 'obvious')
    : measured(`${code(name)} says neither.`);
};

/** Fails on a design finding of one kind, and otherwise reads as given. */
function unlessFound(findingId: string, otherwise: Read): Read {
  return (analysis, subject) => {
    const finding = analysis.findings.find(({ id }) => id === findingId);
    return finding ? failed(finding.text, 'good-enough') : otherwise(analysis, subject);
  };
}

const validation: Read = (_analysis, { language }) =>
  yours(
    `Run ${listOf(language.validation.map((command) => (command.startsWith('your ') ? command : code(command, 80))))}.`,
  );

export const BEFORE_MERGE: readonly [id: string, text: Prose, read: Read][] = [
  ['thresholds', 'The profile’s thresholds hold', thresholds],
  ['names', 'No name says “and” or “or”', names],
  [
    'effects',
    'Logic is apart from side effects',
    unlessFound('tangled-effects', () =>
      measured('No calculation was found tangled with I/O, clocks or randomness.'),
    ),
  ],
  [
    'rollback',
    'Multi-service steps can roll back',
    unlessFound('no-rollback', () => notApplicable('No run of steps on several services was found.')),
  ],
  [
    'import-cycle',
    'No import cycle',
    unlessFound('import-cycle', (_analysis, { project }) =>
      project.sources.size > 1
        ? measured('Its file is in no cycle within the workspace.')
        : yours('Only one file is in view.'),
    ),
  ],
  ['validation', 'The validation commands were run', validation],
  ['tests', 'Tests pass and cover the new pieces', () => yours('Untangle never runs your code.')],
];
