import { statSync } from 'node:fs';
import { loadReader } from '../../grammars/load';
import { Analyser } from '../engine/analyser';
import type { Interpreter, Interpreters } from '../engine/compare/interpreter';
import type { Both } from '../engine/compare/model';
import { comparisonAsJson, comparisonAsMarkdown, type ComparedFile } from '../engine/report/comparison';
import type { SourceFile } from '../engine/text/source';
import { runtimeOf, type Runtime } from '../runtimes/languages';
import { CommandError, type CompareCommand } from './arguments';
import { pathFromHere } from './disk';
import { print, warn } from './output';
import { readInput } from './read';
import { nothingRead } from './report';

const FOUND_A_DIFFERENCE = 3;

export function interpretersInNode(): Interpreters {
  const started = new Map<Runtime, Promise<Interpreter>>();
  return (language) => {
    const runtime = runtimeOf(language);
    if (!runtime) return undefined;
    const interpreter =
      started.get(runtime) ??
      (runtime === 'Python'
        ? import('./python').then(({ pythonInChild }) => pythonInChild())
        : import('../runtimes/javascript/interpreter').then(({ createJavaScriptInterpreter }) =>
            createJavaScriptInterpreter(),
          ));
    started.set(runtime, interpreter);
    return interpreter;
  };
}

/** The files at a path, by their paths within it. A single file's is empty, since its name does not matter. */
async function filesAt(
  path: string,
  { everything, encoding }: CompareCommand,
): Promise<Map<string, SourceFile>> {
  const { files, skipped } = await readInput({ paths: [path], everything, encoding });
  if (files.length === 0) throw nothingRead(skipped);
  const root = pathFromHere(path);
  return new Map(files.map((file) => [file.path.slice(root.length).replace(/^\//, ''), file]));
}

export async function compare(command: CompareCommand): Promise<number> {
  const [before, after] = [await filesAt(command.before, command), await filesAt(command.after, command)];
  if (statSync(command.before).isDirectory() !== statSync(command.after).isDirectory())
    throw new CommandError('"compare" takes two files or two folders, and not one of each.');
  const [analyser, interpreters] = [new Analyser(loadReader), interpretersInNode()];
  const compared: ComparedFile[] = [];
  for (const [path, old] of before) {
    const now = after.get(path);
    if (!now) await warn(`${path} is only in ${command.before}.`);
    if (!now || now.text === old.text) continue;
    const files: Both<SourceFile> = { before: old, after: { ...now, language: languageFor(old, now) } };
    const comparison = await analyser.compare(files, interpreters);
    if (comparison.problem) await warn(`${now.path}: ${comparison.problem}`);
    compared.push({ path: path || now.path, ...comparison });
  }
  for (const path of after.keys()) if (!before.has(path)) await warn(`${path} is only in ${command.after}.`);
  await print(command.format === 'json' ? comparisonAsJson(compared) : comparisonAsMarkdown(compared));
  return compared.some(({ functions }) => functions.some(({ behaviour }) => behaviour === 'different'))
    ? FOUND_A_DIFFERENCE
    : 0;
}

/** A file may have moved from JavaScript to TypeScript. Any other is read as the original is, whatever its name. */
function languageFor(old: SourceFile, now: SourceFile): string {
  return [old, now].every(({ language }) => runtimeOf(language) === 'JavaScript')
    ? now.language
    : old.language;
}
