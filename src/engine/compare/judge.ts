// Whether two runs on one input did the same.
import type { RunningFacet } from '../language/running';
import type { Ending, Event, Run } from './interpreter';
import type { Both } from './model';

/** The first thing that two runs do differently. */
export type Difference =
  | ({ in: 'ending'; call: number } & Both<Ending | undefined>)
  | ({ in: 'event' } & Both<Event | undefined>)
  | ({ in: 'change'; name: string } & Both<string | undefined>);

export interface Judgement {
  /** `unfit` is an input of the wrong shape, and `endless` one on which neither version ends. */
  verdict: 'alike' | 'different' | 'unfit' | 'endless' | 'rounding';
  difference?: Difference;
}

const TOKEN = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|(?<![\w.])-?\d+(?:\.\d+)?(?:e[-+]?\d+)?/g;
const SIGNIFICANT_DIGITS = 11;

export function isStopped({ endings }: Run): boolean {
  return endings.at(-1)?.kind === 'stopped';
}

/** The error by which a run shows that its input has the wrong shape. */
export function misfitOf(
  { endings }: Run,
  { typeErrors }: RunningFacet,
): (Ending & { kind: 'threw' }) | undefined {
  return endings
    .filter((ending) => ending.kind === 'threw')
    .find(({ by, type }) => by === 'language' && typeErrors.test(type));
}

/** `isShared` says whether both versions have a variable, since a change to one's own is no behaviour. */
export function judge(runs: Both<Run>, facet: RunningFacet, isShared: (name: string) => boolean): Judgement {
  const { before, after } = runs;
  if (isStopped(before) && isStopped(after)) {
    // What each did before it was stopped can still differ, as in a menu that asks again and again.
    const [old, now] = [before, after].map(({ events }) => events.filter(({ kind }) => kind !== 'write')) as [
      Event[],
      Event[],
    ];
    const index = old.findIndex(({ text }, place) => place < now.length && text !== now[place]?.text);
    return index < 0
      ? { verdict: 'endless' }
      : { verdict: 'different', difference: { in: 'event', before: old[index], after: now[index] } };
  }
  const difference = differenceIn(runs, isShared, (text) => numbersAs(text, String));
  const isAccident = (run: Run): boolean =>
    run.endings.some((ending) => ending.kind === 'threw' && ending.by === 'language');
  if (misfitOf(before, facet) || (difference && isAccident(before) && isAccident(after)))
    return { verdict: 'unfit', difference };
  if (!difference) return { verdict: 'alike' };
  const rounded = (value: number): string =>
    Number.isInteger(value)
      ? String(value)
      : String(Number(value.toFixed(SIGNIFICANT_DIGITS)).toPrecision(SIGNIFICANT_DIGITS)).replace(
          /\.?0+$/,
          '',
        );
  const coarse = differenceIn(runs, isShared, (text) => numbersAs(text, rounded));
  return coarse ? { verdict: 'different', difference: coarse } : { verdict: 'rounding', difference };
}

/** `1.0` is `1`, except inside text. */
function numbersAs(text: string, spell: (value: number) => string): string {
  return text.replace(TOKEN, (token) => (/^["']|^-?\d+$/.test(token) ? token : spell(Number(token))));
}

function differenceIn(
  runs: Both<Run>,
  isShared: (name: string) => boolean,
  plain: (text: string) => string,
): Difference | undefined {
  const { before, after } = runs;
  const differ = (a: string | undefined, b: string | undefined): boolean =>
    a !== b && (a === undefined || b === undefined || plain(a) !== plain(b));
  for (let call = 0; call < Math.max(before.endings.length, after.endings.length); call++) {
    const [was, is] = [before.endings[call], after.endings[call]];
    if (differ(gistOf(was), gistOf(is))) return { in: 'ending', call, before: was, after: is };
  }
  const [old, now] = [inOrder(before.events), inOrder(after.events)];
  for (let index = 0; index < Math.max(old.length, now.length); index++) {
    const [was, is] = [old[index], now[index]];
    if (
      was?.kind !== is?.kind ||
      (was?.kind === 'print' ? was.text !== is?.text : differ(was?.text, is?.text))
    )
      return { in: 'event', before: was, after: is };
  }
  const name = Object.keys({ ...before.changes, ...after.changes }).find(
    (each) => isShared(each) && differ(before.changes[each], after.changes[each]),
  );
  return name === undefined
    ? undefined
    : { in: 'change', name, before: before.changes[name], after: after.changes[name] };
}

function gistOf(ending: Ending | undefined): string | undefined {
  return ending?.kind === 'returned'
    ? `gives ${ending.value}`
    : ending?.kind === 'threw'
      ? `throws ${ending.type}`
      : ending?.kind;
}

/** Only the last write to a place counts, and it counts when a call is next handed its owner, or at the end. */
function inOrder(events: Event[]): Event[] {
  const ordered: Event[] = [];
  const written = new Map<string, Event>();
  const settle = (isSeen: (place: string) => boolean): void => {
    for (const place of [...written.keys()].sort().filter(isSeen)) {
      ordered.push(written.get(place) as Event);
      written.delete(place);
    }
  };
  for (const event of events) {
    if (event.kind === 'write') written.set(event.text.replace(/^del(?:ete)? | = .*/gs, ''), event);
    else {
      if (written.size > 0) settle((place) => event.text.includes(place.replace(/(?:\.[^.]*|\[[^[]*)$/, '')));
      ordered.push(event);
    }
  }
  settle(() => true);
  return ordered;
}
