// Work that every caller repeats around the call, and whether it belongs inside.
import type { Subject } from '../../language/subject';
import { findAll, walkFlow } from '../../outline/walk';
import { builderFor } from '../../rewrite/builder';
import { Editor } from '../../rewrite/editor';
import { firstStatementOf } from '../../rewrite/placement';
import { groupedBy } from '../../text/collections';
import { fingerprint } from '../../text/fingerprint';
import { code, counted, type Prose } from '../../text/prose';
import { placeOf } from '../callers';
import { changeOf, contentOf, inFile, type Draft } from '../drafting';
import { ALL_CALLERS, Interview } from '../interview';
import type { Proposal, Requirement } from '../model';
import { needsLock } from '../vocabulary';
import { habitsOf, type Habit } from './habits';
import { FEWEST_CALLS, type InterfaceUsage } from './usage';

type Shared = [Habit, ...Habit[]];

const DOING: Record<Habit['kind'], (text: Prose) => Prose> = {
  preparation: (text) => `first run ${text}`,
  check: (text) => `first check ${text}`,
  condition: (text) => `run only if ${text}`,
  'clean-up': (text) => `then run ${text}`,
  conversion: (text) => `pass ${text}`,
};

export function pullDownsOf(usage: InterfaceUsage): Proposal[] {
  const { subject, callers } = usage;
  // A name such as `flushLocked` says that the work was left to callers on purpose.
  if (callers.seen.length < FEWEST_CALLS || subject.fn.overrides || needsLock(subject.fn.name)) return [];
  // The steps next to a call of a public method are mostly the next things on that caller's list.
  const isTelling = ({ kind }: Habit): boolean =>
    (kind !== 'preparation' && kind !== 'clean-up') ||
    !(subject.fn.isPublic && callers.blindSpot && subject.fn.owner);
  const habits = callers.seen.flatMap((caller) => habitsOf(caller, subject)).filter(isTelling);
  return [...groupedBy(habits, ({ kind, text }) => `${kind} ${text.replace(/\s+/g, ' ')}`)]
    .filter(([, shared]) => shared.length === callers.seen.length)
    .map(([key, shared]) => proposalFor(usage, fingerprint(key), shared));
}

function proposalFor(usage: InterfaceUsage, id: string, shared: Shared): Proposal {
  const { subject, callers, answers } = usage;
  const [{ kind, text }] = shared;
  const name = code(subject.fn.name);
  const interview = new Interview(id, answers);
  const isOwnJob = interview.ask('own-job', `Is ${code(text)} part of the job of ${name} itself?`);
  const isUniversal = isOwnJob && (!callers.blindSpot || interview.ask(...ALL_CALLERS));
  const requirements: Requirement[] = [
    {
      text: `It is part of the job of ${name}`,
      holds: isOwnJob,
      basis: isOwnJob === undefined ? undefined : 'Your answer.',
    },
    { text: 'Other code gets simpler', holds: true, basis: `${counted(shared.length, 'call')} lose it.` },
    {
      text: 'The interface gets simpler',
      holds: isOwnJob ? isUniversal : undefined,
      basis: isUniversal ? 'One rule fewer for callers to know, and no new parameter.' : undefined,
    },
  ];
  const gate = isUniversal === undefined ? 'OPEN' : isUniversal ? 'PASS' : 'FAIL';
  const draft = gate === 'PASS' ? draftFor(usage, shared) : undefined;
  return {
    id,
    technique: 'pull-down',
    observation: `All ${counted(shared.length, 'call')} in view ${DOING[kind](code(text, 70))}.`,
    evidence: shared.map(({ caller, node }) => placeOf(caller.outline, node)),
    requirements,
    gate,
    reasoning: reasoningFor(name, isOwnJob, isUniversal),
    question: interview.pending,
    answered: interview.answered,
    wantsAttention: gate !== 'FAIL',
    ...(draft && changeOf(subject, 'pull-down', draft)),
  };
}

function reasoningFor(name: Prose, isOwnJob: boolean | undefined, isUniversal: boolean | undefined): Prose {
  if (isOwnJob === false)
    return `Unrelated work that is pulled down is a leak. Give it a better home, such as a small function that does it and calls ${name}, or let it stay.`;
  if (isUniversal === false)
    return 'Some callers do not want it, so it would need a switch, and the interface would grow.';
  return isUniversal
    ? `Three yeses: ${name} can do it once, for every caller.`
    : `If it belongs in ${name}, no caller has to remember it.`;
}

function moveIn(subject: Subject, { kind, text, parameter = '' }: Habit): Editor | undefined {
  const { outline, fn } = subject;
  const [editor, make] = [new Editor(subject), builderFor(subject)];
  const [first, last] = [firstStatementOf(fn), fn.body.statements.at(-1)];
  if (kind === 'conversion') return editor.insertAtTop([make.assign({ text: parameter }, { text })]);
  if (kind === 'preparation' || kind === 'check') return editor.insertAtTop([{ text }]);
  const anchor = kind === 'condition' ? first : last;
  if (!anchor || !outline.lines.opensLine(anchor.start) || !editor.isInList(anchor)) return undefined;
  if (kind === 'condition') {
    const work = { start: anchor.start, end: contentOf(outline, fn.body)?.end ?? anchor.end };
    return editor.overwrite(work, make.if([{ test: { text }, body: [editor.copy(work)] }]));
  }
  const leaves = anchor.kind === 'exit' || anchor === fn.body.tail;
  return leaves ? editor.insertBefore(anchor, [{ text }]) : editor.insertAfter(anchor, [{ text }]);
}

function draftFor(usage: InterfaceUsage, shared: Shared): Draft | undefined {
  const { fn } = usage.subject;
  const [habit] = shared;
  const edits = moveIn(usage.subject, habit)?.finishDraft();
  const leavesEarly =
    habit.kind === 'clean-up' && findAll(fn.body, 'exit', walkFlow).some(({ form }) => form === 'return');
  const todo = [
    habit.kind === 'conversion' &&
      'Check that the parameter may be assigned to, and that callers’ values have its type.',
    habit.kind === 'check' &&
      `Check that ${code(fn.name)} may fail in this way, and that callers pass the failure on.`,
    leavesEarly && 'Check that it runs after the result is worked out, and on every way out.',
    'Import whatever the moved code needs.',
  ];
  return (
    edits && {
      title: 'Pull it down',
      summary: `Behaviour changes: ${code(fn.name)} takes care of ${code(habit.text, 70)} itself, and ${counted(shared.length, 'call')} no longer do.`,
      edits,
      inCallers: shared.flatMap(({ caller, removal }) => inFile(caller.outline, removal)),
      sites: [{ start: fn.nameStart, end: fn.body.start }],
      todo: todo.filter((item) => typeof item === 'string'),
      callersRelieved: shared.length,
    }
  );
}
