import type { SourceFile } from '../../engine/text/source';
import type { Lesson, Step } from '../model';

interface Manuscript extends Pick<Lesson, 'id' | 'title' | 'summary' | 'minutes'> {
  file: SourceFile;
  /** The function that the steps are about, unless one names another. */
  about: string;
  steps: (Omit<Step, 'id' | 'text' | 'after' | 'focus'> & {
    about?: string;
    text: string[];
    after?: string[];
  })[];
}

/** Links name a lesson by its id and keep answers under the titles of its steps, so neither may change. */
export function written({ file, about: subject, steps, ...heading }: Manuscript): Lesson {
  return {
    ...heading,
    files: [file],
    steps: steps.map(({ about = subject, text, after, ...step }) => ({
      ...step,
      id: step.title,
      focus: { path: file.path, key: about },
      text: text.join('\n\n'),
      after: after?.join('\n\n'),
    })),
  };
}
