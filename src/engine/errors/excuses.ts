// The usual excuses with their replies, and how a level that was skipped on one is kept among the answers.
import type { Prose } from '../text/prose';
import type { FunctionNotes } from '../verdict/notes';
import type { ErrorLevel, ExcuseId } from './model';

export interface Excuse {
  id: ExcuseId;
  excuse: string;
  reply: Prose;
}

export const EXCUSES: Record<ExcuseId, Excuse> = {
  obvious: {
    id: 'obvious',
    excuse: 'It’s obvious.',
    reply: 'Then saying why takes one line, and the next reader gets it for free.',
  },
  overkill: {
    id: 'overkill',
    excuse: 'Defining it out is overkill.',
    reply: 'It is the only level that leaves no handler to write, test or get wrong.',
  },
  'language-handles-it': {
    id: 'language-handles-it',
    excuse: 'The language handles it.',
    reply: 'That is masking, done for you. Record it as such, and check that no caller needed to know.',
  },
  'new-type': {
    id: 'new-type',
    excuse: 'A new error type is too much.',
    reply:
      'Count the handlers that it would replace. A type is written once, and they are written every time.',
  },
  'seen-before': {
    id: 'seen-before',
    excuse: 'I’ve seen this before.',
    reply: 'You have seen the pattern, but not these callers, and the gate is about them.',
  },
  'tell-apart': {
    id: 'tell-apart',
    excuse: 'Callers might need to tell them apart.',
    reply: 'Show one. If none does today, every caller is paying for a guess.',
  },
  'good-enough': {
    id: 'good-enough',
    excuse: 'It was good enough.',
    reply: 'Complexity builds up from pieces that were each good enough. Name what this one costs.',
  },
  shorter: {
    id: 'shorter',
    excuse: 'It’s shorter, so it’s simpler.',
    reply: 'Simpler means less for a reader to know. Fewer lines can hide more.',
  },
};

export function skipId(rowId: string, level: ErrorLevel, excuse: ExcuseId): string {
  return `${rowId}/skip/${level}/${excuse}`;
}

export function excuseFor(
  answers: FunctionNotes['answers'],
  rowId: string,
  level: ErrorLevel,
): ExcuseId | undefined {
  return Object.values(EXCUSES).find(({ id }) => answers?.[skipId(rowId, level, id)])?.id;
}
