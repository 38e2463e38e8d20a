// The items about a change that has been made, as against one that a sketch proposes.
import type { Metrics } from '../../language/figures';
import type { ChangedFunction } from '../../sketches/changed-functions';
import { code, counted, type Prose } from '../../text/prose';
import type { ChecklistItem } from '../model';
import { failed, itemOf, measured, notApplicable, yours, type ItemResult } from './item';

function went(label: string, metric: keyof Metrics, before: Metrics, after: Metrics): Prose {
  return before[metric] === after[metric]
    ? `${label} stayed at ${before[metric]}.`
    : `${label} went from ${before[metric]} to ${after[metric]}.`;
}

function fewerPlaces({ before: { metrics }, helpers, afterWithHelpers }: ChangedFunction): ItemResult {
  const label = helpers.length ? 'Cognitive complexity, helpers included,' : 'Cognitive complexity';
  const figures = went(label, 'cognitive', metrics, afterWithHelpers);
  if (afterWithHelpers.cognitive < metrics.cognitive) return measured(figures);
  if (helpers.length) return failed(`${figures} It was moved, and not removed.`, 'shorter');
  return afterWithHelpers.cognitive > metrics.cognitive ? failed(figures, 'good-enough') : yours(figures);
}

function interfaces({ before, after }: ChangedFunction): ItemResult {
  const figures = went('Parameters', 'params', before.metrics, after.metrics);
  if (after.metrics.params === before.metrics.params) return notApplicable(figures);
  return after.metrics.params < before.metrics.params ? measured(figures) : failed(figures, 'good-enough');
}

function lessContext({ before: { metrics }, afterWithHelpers }: ChangedFunction): ItemResult {
  return yours(
    `${went('Nesting', 'nesting', metrics, afterWithHelpers)} ${went('Lines', 'loc', metrics, afterWithHelpers)}`,
  );
}

/** What a check of its behaviour found. */
export interface Checked {
  behaviour: 'same' | 'different' | 'unknown';
  inputs?: number;
  witness?: { call: string };
}

function sameBehaviour(checked: Checked | undefined): ItemResult {
  if (!checked) return yours('Press Check behaviour above, or run your tests.');
  const { behaviour, inputs = 0, witness } = checked;
  if (behaviour === 'unknown') return yours('The check could not tell. Run your tests.');
  if (behaviour === 'same')
    return measured(`It did on ${counted(inputs, 'input')}, which is evidence and not proof.`);
  return failed(
    witness ? `It does not for ${code(witness.call, 80)}.` : 'Reading found a difference.',
    'good-enough',
  );
}

/** They gate nothing, since the change is already in the code. */
export function itemsOnMade(
  change: ChangedFunction,
  ticks: Parameters<typeof itemOf>[3],
  checked?: Checked,
): ChecklistItem[] {
  return [
    itemOf('made/behaviour', 'It still does the same', sameBehaviour(checked), ticks),
    itemOf('made/fewer-places', 'Complexity was removed, and not only moved', fewerPlaces(change), ticks),
    itemOf('made/interfaces', 'Its interface is simpler', interfaces(change), ticks),
    itemOf('made/less-context', 'It is easier to read than it was', lessContext(change), ticks),
  ];
}
