import type { Prose } from '../text/prose';
import { ownValue } from '../verdict/notes';
import type { Question } from './model';

export const ALL_CALLERS = [
  'all-callers',
  'Do the callers that are out of view, if there are any, do the same?',
] as const;

export const USEFUL_RESPONSE = [
  'useful-response',
  'Could any caller do something useful about this error?',
] as const;

/** The questions put to the user about one row or proposal, and the answers given so far. */
export class Interview {
  readonly answered: Question[] = [];
  /** The last one asked that has no answer. */
  pending: Question | undefined;

  constructor(
    private readonly about: string,
    private readonly answers: Record<string, boolean> | undefined,
  ) {}

  ask(topic: string, text: Prose): boolean | undefined {
    const id = `${this.about}/${topic}`;
    const answer = ownValue(this.answers, id);
    if (answer === undefined) this.pending = { id, text };
    else if (!this.answered.some((question) => question.id === id)) this.answered.push({ id, text, answer });
    return answer;
  }
}
