// For tests: a function's detail from real source, with the user's answers given as they are asked for.
import { Analyser } from '../src/engine/analyser';
import type { Gated } from '../src/engine/errors/model';
import type { FunctionDetail } from '../src/engine/report/detail';
import { applyEdits } from '../src/engine/text/edits';
import type { FunctionNotes, Notes } from '../src/engine/verdict/notes';
import { LANGUAGES } from './index';
import { loadReader } from './load';
import { dedent } from './testing';

export interface Scene extends Partial<Pick<Notes, 'codeRole' | 'gateEverySketch'>> {
  /** The function's key; `subject` by default. */
  key?: string;
  /** More files, by path. The sample itself is `sample`, with its language's extension. */
  others?: Record<string, string>;
  own?: FunctionNotes;
  /** Answers to the first open question, one after another. */
  says?: boolean[];
}

export interface Seen extends FunctionDetail {
  /** `technique gate` for each row, then each proposal. */
  table: string[];
  /** A file's text after the first sketch among them. */
  after(path?: string): string | undefined;
}

export async function reviewOf(language: string, sample: string, scene: Scene = {}): Promise<Seen> {
  const { key = 'subject', others, own = {}, says = [], ...choices } = scene;
  const path = `sample.${LANGUAGES.find(({ id }) => id === language)?.extensions[0]}`;
  const files = Object.fromEntries(
    Object.entries({ [path]: sample, ...others }).map(([name, text]) => [name, dedent(text)]),
  );
  const analyser = new Analyser(loadReader);
  for (const [name, text] of Object.entries(files)) await analyser.update({ path: name, language, text });
  const answers = { ...own.answers };
  const notes = { ...choices, dismissed: [], functions: { [path]: { [key]: { ...own, answers } } } };
  const look = async (): Promise<FunctionDetail> => {
    const detail = await analyser.explain({ path, key }, { notes });
    if (!detail) throw new Error(`The sample has no function ${key}.`);
    return detail;
  };
  for (const answer of says) {
    const { errors } = await look();
    const question = [...errors.rows, ...errors.proposals].find((row) => row.question)?.question;
    if (!question) throw new Error('There is no question left to answer.');
    answers[question.id] = answer;
  }
  const detail = await look();
  const all: (Gated & { technique: string })[] = [...detail.errors.rows, ...detail.errors.proposals];
  const edits = all.find(({ sketch }) => sketch)?.sketch?.edits;
  return {
    ...detail,
    table: all.map(({ technique, gate }) => `${technique} ${gate}`),
    after: (file = path) =>
      edits &&
      applyEdits(
        files[file] ?? '',
        edits.filter((edit) => edit.path === file),
      ),
  };
}
