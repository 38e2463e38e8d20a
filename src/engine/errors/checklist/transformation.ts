// The eight items, each read from the error table and from the sketches on offer.
import type { Metrics } from '../../language/figures';
import type { Sketch } from '../../sketches/model';
import { sumOver } from '../../text/collections';
import { counted, listOf, type Prose } from '../../text/prose';
import type { ErrorRow, Gated, Tally } from '../model';
import { allSketches, changesErrorsOrInterface } from './gate';
import { failed, measured, notApplicable, yours, type Analysis, type ItemResult } from './item';

/** The change that the list is about. */
export interface Proposed {
  rows: ErrorRow[];
  /** The error and interface sketches, or else the best of the others. */
  sketches: Sketch[];
  handlers: Tally;
  raises: Tally;
  callersRelieved: number;
  /** Some sketch changes what callers see. */
  touchesInterface: boolean;
}

export function proposedIn({ errors, sketches }: Analysis): Proposed {
  const { rows, proposals } = errors;
  const changes: Gated[] = [...rows, ...proposals];
  const gated = allSketches({ errors, sketches }).filter(changesErrorsOrInterface);
  const total = (what: 'handlers' | 'raises'): Tally => ({
    before: sumOver(changes, (change) => change[what]?.before ?? 0),
    after: sumOver(changes, (change) => change[what]?.after ?? 0),
  });
  return {
    rows,
    sketches: gated.length ? gated : sketches.slice(0, 1),
    handlers: total('handlers'),
    raises: total('raises'),
    callersRelieved: sumOver(changes, (change) => change.callersRelieved ?? 0),
    touchesInterface: gated.some(({ technique }) => technique !== 'aggregate'),
  };
}

const NO_CONDITIONS = notApplicable('The function has no error conditions.');
const NO_CHANGE = notApplicable('No change is proposed.');
const SAME_INTERFACE = notApplicable('The change would stay inside the function.');

const falls = ({ before, after }: Tally): boolean => after < before;
const shift = (label: string, { before, after }: Tally): Prose =>
  before === after ? `${label} would stay at ${before}` : `${label} would go from ${before} to ${after}`;

/** What the sketches would do to a metric, each measured by itself, with its helpers. */
function effectOn(metric: keyof Metrics, sketches: Sketch[]): Tally {
  const before = sketches[0]?.before[metric] ?? 0;
  return {
    before,
    after: sketches.reduce((sum, sketch) => sum + sketch.afterWithHelpers[metric] - before, before),
  };
}

function errorsFall({ handlers, raises }: Proposed): Prose | undefined {
  const tallies = Object.entries({ Handlers: handlers, 'Places that fail': raises });
  return (
    tallies.flatMap(([label, tally]) => (falls(tally) ? `${shift(label, tally)}.` : [])).join(' ') ||
    undefined
  );
}

function whenWalked({ rows }: Proposed, read: () => ItemResult): ItemResult {
  if (!rows.length) return NO_CONDITIONS;
  const open = rows.filter(({ gate, wantsAttention }) => gate === 'OPEN' && wantsAttention).length;
  return open
    ? {
        state: 'waiting',
        evidence: `${counted(open, 'question')} in the error table ${open > 1 ? 'wait' : 'waits'} for your answer.`,
      }
    : read();
}

function everyLevel(proposed: Proposed): ItemResult {
  return whenWalked(proposed, () => {
    const skips = proposed.rows.flatMap(({ steps }) => steps.flatMap(({ excuse }) => excuse ?? []));
    const [excuse] = skips;
    return excuse
      ? failed(`You skipped ${counted(skips.length, 'level')}.`, excuse)
      : measured(`${counted(proposed.rows.length, 'condition')} walked, each to the first level that fits.`);
  });
}

function reasons(proposed: Proposed): ItemResult {
  const rejected = proposed.rows.flatMap(({ steps }) => steps.slice(0, -1)).length;
  return whenWalked(proposed, () =>
    rejected
      ? measured(`${counted(rejected, 'level')} turned down, each with its reason in the table.`)
      : notApplicable('No level was turned down.'),
  );
}

function gates(proposed: Proposed): ItemResult {
  return whenWalked(proposed, () => {
    const failing = proposed.rows.filter(({ gate }) => gate === 'FAIL');
    if (failing.length)
      return failed(
        `The gate fails for: ${listOf(failing.map(({ condition }) => condition))}.`,
        'good-enough',
      );
    const passed = proposed.rows.filter(({ gate }) => gate === 'PASS').length;
    const left = proposed.rows.length - passed;
    if (!passed) return notApplicable('No technique is used: the errors stay as they are.');
    return measured(
      `${counted(passed, 'gate')} passed.${left ? ` ${counted(left, 'other error stays', 'other errors stay')} untouched.` : ''}`,
    );
  });
}

function fewerPlaces(proposed: Proposed): ItemResult {
  const { sketches, callersRelieved } = proposed;
  if (!sketches.length) return NO_CHANGE;
  const fall =
    errorsFall(proposed) ??
    (callersRelieved > 1 && `What ${callersRelieved} calls each do would be done in one place.`);
  if (fall) return measured(fall);
  const cognitive = effectOn('cognitive', sketches);
  const figures = `${shift('Cognitive complexity, helpers included,', cognitive)}.`;
  if (falls(cognitive)) return measured(figures);
  const isMoved = cognitive.after > cognitive.before || sketches.some(({ helpers }) => helpers.length);
  return isMoved ? failed(`${figures} It would be moved, and not removed.`, 'shorter') : yours(figures);
}

function interfaces(proposed: Proposed): ItemResult {
  const { sketches, raises, touchesInterface } = proposed;
  if (!touchesInterface) return sketches.length ? SAME_INTERFACE : NO_CHANGE;
  const before = sketches[0]?.before.params ?? 0;
  const params = {
    before,
    after: Math.max(
      0,
      sketches.reduce((sum, { after }) => sum + after.params - before, before),
    ),
  };
  if (falls(params)) return measured(`${shift('Parameters', params)}.`);
  if (sketches.every(({ technique }) => technique === 'reject-dependency'))
    return yours(`${shift('Parameters', params)}, but the new one was a hidden input before.`);
  if (params.after > params.before) return failed(`${shift('Parameters', params)}.`, 'good-enough');
  if (falls(raises))
    return measured(
      `${counted(raises.before - raises.after, 'way')} to fail would no longer concern callers.`,
    );
  return yours('The parameters would stay as they are. Would there be less that a caller must know?');
}

function callers({ sketches, touchesInterface, callersRelieved }: Proposed): ItemResult {
  if (!touchesInterface) return sketches.length ? SAME_INTERFACE : NO_CHANGE;
  return callersRelieved
    ? measured(`${counted(callersRelieved, 'call')} in view would have less to do.`)
    : yours('No caller in view shows it. Think of the ones that you know.');
}

function joinedOrGone(proposed: Proposed): ItemResult {
  if (!proposed.rows.length) return NO_CONDITIONS;
  const fall = errorsFall(proposed);
  return fall ? measured(fall) : notApplicable('There is no handling to join or remove.');
}

function lessContext({ sketches }: Proposed): ItemResult {
  if (!sketches.length) return NO_CHANGE;
  const [lines, cognitive] = [effectOn('loc', sketches), effectOn('cognitive', sketches)];
  return yours(
    `${shift('Lines', lines)}, and ${shift('cognitive complexity', cognitive)}. Only a reader can say whether there would be less to hold in mind.`,
  );
}

export const TRANSFORMATION: readonly [id: string, text: Prose, read: (proposed: Proposed) => ItemResult][] =
  [
    ['every-level', 'Every error condition went through every level', everyLevel],
    ['reasons', 'Each rejected level has its reason', reasons],
    ['gates', 'The gate of each technique used has passed', gates],
    ['fewer-places', 'Complexity now sits in fewer places and was not only moved', fewerPlaces],
    ['interfaces', 'Interfaces are simpler', interfaces],
    ['callers', 'Callers do less', callers],
    ['joined-or-gone', 'Error handling is joined or gone', joinedOrGone],
    ['less-context', 'A reader needs less context', lessContext],
  ];
