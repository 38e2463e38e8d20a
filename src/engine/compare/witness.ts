// Words an input on which the versions differ.
import type { Notation } from '../language/running';
import type { FunctionNode } from '../outline/nodes';
import { code, type Prose } from '../text/prose';
import { typed } from './inputs/notation';
import type { Ending, Event, Run } from './interpreter';
import type { Difference } from './judge';
import type { Both, Witness } from './model';
import type { Trial } from './trials';
import type { Answer, Input, Value } from './values';

const LONGEST = 200;
const VERBS: Record<Event['kind'], string> = {
  call: 'calls',
  write: 'sets',
  print: 'prints',
  yield: 'yields',
};
const LIMITS = {
  steps: 'does not end',
  memory: 'runs out of memory',
  output: 'writes without end',
  depth: 'calls itself without end',
};
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth', 'sixth'];

/** The call, and what the world around it was. */
export function described(
  input: Input,
  fn: FunctionNode,
  notation: Notation,
): Pick<Witness, 'call' | 'given'> {
  const given: Prose[] = [];
  const show = (value: Value, path: string): string => typed(value, path, notation, tell);
  const state = (path: string, value: Value): void => {
    const text = show(value, path);
    if (value.kind !== 'stand-in')
      given.push(`${code(path)} is ${value.kind === 'missing' ? 'missing' : code(text, LONGEST)}`);
  };
  function tell(value: Value, path: string): void {
    if (value.kind !== 'stand-in') return;
    for (const [name, member] of Object.entries(value.members ?? {})) state(`${path}.${name}`, member);
    const call = `${path}(…)`;
    const handed = (value.callsBack ?? []).map((each, index) => show(each, `argument${index + 1}`));
    if (handed.length > 0)
      given.push(
        `${code(call)} calls back with ${code(handed.join(', ').replace(/(?:, argument\d)+$/, ''), LONGEST)}`,
      );
    const word = (answer: Answer): Prose => {
      if ('fails' in answer) return `fails with ${code(answer.fails)}`;
      return answer.gives.kind === 'stand-in'
        ? (tell(answer.gives, call), 'succeeds')
        : `gives ${code(show(answer.gives, call), LONGEST)}`;
    };
    const answers = (value.answers ?? []).map(word);
    while (answers.length > 1 && answers.at(-1) === answers.at(-2)) answers.pop();
    if (answers.some((answer) => answer !== 'succeeds'))
      given.push(`${code(call)} ${answers.join(', then ')}`);
  }
  const parameters = fn.parameters.filter(({ isSelf }) => !isSelf);
  let isByName = false;
  const last = input.arguments.findLastIndex(({ kind }) => kind !== 'missing');
  const shown = input.arguments.slice(0, last + 1).flatMap((value, index) => {
    const name = input.names?.[index] ?? `argument${index + 1}`;
    const { isRest = false, defaultValue } = parameters[index] ?? {};
    const isSkipped = notation.option !== undefined && value.kind === 'missing' && defaultValue !== undefined;
    const text = show(value, name);
    const isNamed = isByName;
    isByName ||= isSkipped || isRest;
    if (isRest)
      return 'items' in value
        ? value.items.map((item, place) => typed(item, `${name}[${place}]`, notation))
        : text === '{}'
          ? []
          : `**${text}`;
    return isSkipped ? [] : isNamed && notation.option ? name + notation.option + text : text;
  });
  if (input.receiver) state(notation.self, input.receiver);
  for (const [name, value] of Object.entries({ ...input.world, ...input.globals })) state(name, value);
  if (input.times) given.push(`it is called ${input.times === 2 ? 'twice' : `${input.times} times`}`);
  const name = fn.parent && /^[\p{L}\w$#]+$/u.test(fn.name) ? fn.name : 'run';
  return {
    call: `${input.receiver ? `${notation.self}.` : ''}${name}(${shown.join(', ')})`,
    given: [...new Set(given)],
  };
}

/** `changed` holds each version's changed lines. */
export function witnessOf(
  { input, runs, difference }: Trial,
  fn: FunctionNode,
  notation: Notation,
  changed: Both<number[]>,
): Witness {
  const side = (version: keyof Both<unknown>): { outcome: string; line: number } => {
    const run = runs[version];
    const blamed =
      difference?.in === 'ending' || difference?.in === 'event' ? difference[version]?.line : undefined;
    const lastChanged = run.lines.findLast((line) => changed[version].includes(line));
    const line =
      blamed ?? (difference?.in === 'change' ? lastChanged : undefined) ?? run.endings.at(-1)?.line ?? 0;
    return { outcome: outcomeOf(run, difference, version), line };
  };
  const [before, after] = [side('before'), side('after')];
  return {
    ...described(input, fn, notation),
    before: before.outcome,
    after: after.outcome,
    partsAt: { before: before.line, after: after.line },
    path: { before: runs.before.lines, after: runs.after.lines },
  };
}

function outcomeOf(run: Run, difference: Difference | undefined, version: keyof Both<unknown>): string {
  const other = version === 'before' ? 'after' : 'before';
  if (difference?.in === 'event') {
    const [own, others] = [difference[version], difference[other]];
    const excerpt = (event: Event): string =>
      `${VERBS[event.kind]} ${around(event.text, (event === own ? others : own)?.text)}`;
    if (own) return excerpt(own);
    const isRepeat = run.events.some(({ text }) => text === others?.text);
    return others
      ? `${isRepeat ? 'stops before it' : 'never'} ${excerpt(others)}${isRepeat ? ' again' : ''}`
      : '';
  }
  if (difference?.in === 'change') {
    const value = difference[version];
    return value === undefined
      ? `leaves ${difference.name} as it was`
      : `changes ${difference.name} to ${around(value, difference[other])}`;
  }
  const rival = difference?.[other];
  const text = endingOf(
    difference ? difference[version] : run.endings.at(-1),
    rival?.kind === 'returned' ? rival.value : undefined,
  );
  return difference?.call ? `${text} on the ${ORDINALS[difference.call] ?? 'last'} call` : text;
}

function endingOf(ending: Ending | undefined, rival?: string): string {
  if (ending?.kind === 'returned') return `returns ${around(ending.value, rival)}`;
  return ending?.kind === 'threw' ? `throws ${ending.type}` : LIMITS[ending?.limit ?? 'steps'];
}

/** A long text, cut to where it departs from its rival. */
function around(text: string, rival = ''): string {
  if (text.length <= LONGEST) return text;
  let same = 0;
  while (same < text.length && text[same] === rival[same]) same++;
  const start = Math.max(0, same - LONGEST / 2);
  return `${start > 0 ? '…' : ''}${text.slice(start, start + LONGEST)}${start + LONGEST < text.length ? '…' : ''}`;
}
