// What the measurements of the comparison share.
import { existsSync, readFileSync } from 'node:fs';
import { extname } from 'node:path';
import { LANGUAGES } from '../../grammars';
import { loadReader } from '../../grammars/load';
import type { FunctionComparison } from '../../src/engine/compare/model';
import type { Outline, Reader } from '../../src/engine/outline/outline';
import type { SourceFile } from '../../src/engine/text/source';
import { runtimeOf } from '../../src/runtimes/languages';
import { filesIn, readText } from './files';

const NOT_THE_CODE = /\/(?:tests?|__tests__|idle_test|dist|encodings)\/|\.(?:min|d|test|spec)\.\w+$/;

/** The files that a comparison can run, tests and bundles aside. */
export function runnableFiles(folders: string[], longest: number): SourceFile[] {
  return folders
    .flatMap((folder) => filesIn(folder, /\.(?:py|[cm]?js|jsx|tsx?)$/))
    .flatMap((path) => {
      const language = LANGUAGES.find(({ extensions }) => extensions.includes(extname(path).slice(1)))?.id;
      const text = NOT_THE_CODE.test(path) ? undefined : readText(path);
      return language && runtimeOf(language) && text && text.length <= longest
        ? { path, language, text }
        : [];
    });
}

const recent = new Map<string, Outline>();

/** Does not read the same text twice in a row. */
export async function loadThriftyReader(language: string): Promise<Reader> {
  const reader = await loadReader(language);
  const read: Reader['read'] = (source) => {
    const key = source.path + source.text;
    const outline = recent.get(key) ?? reader.read(source);
    recent.delete(key);
    recent.set(key, outline);
    if (recent.size > 4) recent.delete([...recent.keys()][0]!);
    return outline;
  };
  return { language: reader.language, read, readStrictly: reader.readStrictly.bind(reader) };
}

/** The results that an earlier run has left, one to a line. */
export function resultsIn<T>(log: string | undefined): T[] {
  const lines = log && existsSync(log) ? readFileSync(log, 'utf8').split('\n') : [];
  return lines.filter(Boolean).map((line) => JSON.parse(line) as T);
}

export function detailOf({ witness, reason }: FunctionComparison): string | undefined {
  return witness
    ? [
        witness.call,
        ...witness.given,
        `line ${witness.partsAt.before} ${witness.before}`,
        witness.after,
      ].join(' | ')
    : reason;
}
