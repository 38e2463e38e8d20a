// The rows that run the engine in this process, on one thread.
import { isDeepStrictEqual } from 'node:util';
import { loadLanguage, loadReader, parserFor } from '../../grammars/load';
import { Analyser } from '../../src/engine/analyser';
import { measure } from '../../src/engine/metrics/measure';
import type { SourceFile } from '../../src/engine/text/source';
import {
  amount,
  longFile,
  longGoFile,
  median,
  PACKAGES,
  race,
  ratio,
  sourcesIn,
  timed,
  type Figure,
  type Row,
} from './row';

async function againstParse(language: string, files: SourceFile[]): Promise<[number, number]> {
  const reader = await loadReader(language);
  const parser = await parserFor((await loadLanguage(language)).wasm);
  const parse = (): void => files.forEach(({ text }) => parser.parse(text)?.delete());
  const measureAll = (): void => {
    for (const file of files) {
      const outline = reader.read(file);
      for (const fn of outline.units) measure(outline, fn);
    }
  };
  measureAll();
  return race(measureAll, parse);
}

export const metrics: Row = async () => {
  const samples = [
    ['javascript', 'ESLint', sourcesIn(PACKAGES.eslint(), /\.js$/, 'javascript')],
    ['typescript', 'hls.js', sourcesIn(PACKAGES.hls(), /\.ts$/, 'typescript')],
    ['go', 'Go’s net/http', sourcesIn(`${PACKAGES.go()}/net/http`, /(?<!_test)\.go$/, 'go')],
  ] as const;
  const figures = [];
  for (const [language, name, files] of samples)
    figures.push(
      ratio(`Metrics against a bare parse: ${name}`, await againstParse(language, files), 'at most', 2.5),
    );
  return figures;
};

/** The file after each character of a number is typed, in the first statement after `offset` that allows it. */
function typing(file: SourceFile, offset: number, count: number): SourceFile[] {
  const line = /^( {8}\w+ =|\t\w+ :=) [\w.]+$/gm;
  line.lastIndex = offset;
  line.exec(file.text);
  const [before, after] = [file.text.slice(0, line.lastIndex), file.text.slice(line.lastIndex)];
  return Array.from({ length: count }, (_, index) => ({
    ...file,
    text: `${before} + ${'1'.repeat(index + 1)}${after}`,
  }));
}

function placesIn({ text }: SourceFile, count: number): number[] {
  return Array.from({ length: count }, (_, index) => Math.floor((0.8 * text.length * index) / count));
}

async function keystrokeIn(file: SourceFile): Promise<Figure> {
  const [typed, fresh]: [number[], number[]] = [[], []];
  let isIdentical = true;
  for (const offset of placesIn(file, 6)) {
    const analyser = new Analyser(loadReader);
    await analyser.update(file);
    for (const next of typing(file, offset, 3)) {
      const surveys: unknown[] = [];
      typed.push(await timed(async () => surveys.push(await analyser.update(next))));
      fresh.push(await timed(async () => surveys.push(await new Analyser(loadReader).update(next))));
      isIdentical &&= isDeepStrictEqual(surveys[0], surveys[1]);
    }
  }
  const work = `A keystroke in ${file.path} against a fresh analysis, with ${isIdentical ? 'identical' : 'DIFFERENT'} results`;
  const figure = ratio(work, [median(typed), median(fresh)], 'at most', 0.2);
  return { ...figure, met: figure.met && isIdentical };
}

export const keystroke: Row = async () => [await keystrokeIn(longGoFile()), await keystrokeIn(longFile())];

async function analyse(files: SourceFile[]): Promise<void> {
  const analyser = new Analyser(loadReader);
  for (const file of files) await analyser.update(file);
  for (const { path, functions } of analyser.surveys())
    for (const { key } of functions.filter(({ hotspot }) => hotspot)) await analyser.explain({ path, key });
}

function functionOf(steps: number): SourceFile[] {
  const step = (_: unknown, n: number): string =>
    `  const part${n} = order.part${n}();\n  if (part${n}.size > limit) {\n    total += weigh${n}(part${n});\n  }\n`;
  const text = `function pack(order, limit) {\n  let total = 0;\n${Array.from({ length: steps }, step).join('')}  return total;\n}\n`;
  return [{ path: 'pack.js', language: 'javascript', text }];
}

export const scaling: Row = async () => {
  const few = sourcesIn(PACKAGES.eslint(), /\.js$/, 'javascript').filter((_, index) => index % 20 === 0);
  const many = Array.from({ length: 10 }, (_, copy) =>
    few.map((file) => ({ ...file, path: `${copy}${file.path}` })),
  ).flat();
  const pairs = [
    ['Ten times the files', many, few],
    ['One function ten times as long', functionOf(300), functionOf(30)],
  ] as const;
  const figures = [];
  for (const [work, large, small] of pairs) {
    await analyse(large);
    figures.push(
      ratio(
        work,
        await race(
          () => analyse(large),
          () => analyse(small),
        ),
        'at most',
        12,
      ),
    );
  }
  return figures;
};

function megabytesHeld(): number {
  globalThis.gc?.();
  const { heapUsed, external } = process.memoryUsage();
  return (heapUsed + external) / 2 ** 20;
}

export const edits: Row = async () => {
  const file = longGoFile();
  const analyser = new Analyser(loadReader);
  // Each move to another place reads the file whole and explains a function, as the page would.
  const edit = async (places: number): Promise<number> => {
    for (const offset of placesIn(file, places)) {
      for (const next of typing(file, offset, 100)) await analyser.update(next);
      await analyser.explain({ path: file.path, key: 'http2serverConn.serve' });
    }
    return megabytesHeld();
  };
  const warm = await edit(3);
  return [amount('Memory gained over 2,000 edits', (await edit(20)) - warm, 5, 'MB')];
};
