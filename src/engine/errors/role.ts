// Whether a function belongs to a library, which must leave crashing to its caller, or to an application.
import type { Subject } from '../language/subject';
import { keyOf, TOP_LEVEL } from '../outline/units';
import type { Located } from '../project/call-graph';
import type { Project } from '../project/project';
import { maskedTextOf } from '../semantics/code-view';
import { folderOf } from '../text/paths';
import { code, type Prose } from '../text/prose';
import type { CodeRole } from './model';

const PROGRAM_PATH =
  /(?:^|\/)(?:bin|exe|cmd|cli|commands|scripts?|tools|examples?|testing)\/|(?:^|\/)(?:__main__|main|cli)\.\w+$/;
/** How many functions are looked at on the way up to an entry point. */
const MOST_CLIMBED = 30;

export function isEntryPoint({ fn }: Subject): boolean {
  return !fn.parent || /^main$/i.test(fn.name);
}

/** The folders that hold a command's front end. */
function commandFolders({ sources }: Project): string[] {
  const folders = [...sources.keys()].flatMap(
    (path) => /^(.*\/|)(?:cli[/.]|__main__\.)/.exec(path)?.[1] ?? [],
  );
  return [...new Set(folders)];
}

/** It ships with a command, so it may be that command's inside and nobody's library. */
export function isPartOfCommand({ outline, project }: Subject): boolean {
  return project.derive(commandFolders).some((folder) => outline.path.startsWith(folder));
}

export function inferRole(subject: Subject): { inferred: CodeRole; reason: Prose } {
  const { outline, fn, language } = subject;
  const application = (reason: Prose): ReturnType<typeof inferRole> => ({ inferred: 'application', reason });
  if (/^main$/i.test(fn.name)) return application(`${code(fn.name)} is an entry point.`);
  if (language.errors?.program?.test(maskedTextOf(outline)) || PROGRAM_PATH.test(outline.path))
    return application('Its file is part of a program.');
  if (isOnlyUsedByItsScript(subject)) return application('Its file is a script, and no other file calls it.');
  if (!isOfferedAbroad(subject) && servesOnlyEntryPoints(subject))
    return application('Every call of it that is in view comes from an entry point.');
  return { inferred: 'library', reason: 'Nothing in view ties it to one program’s entry point.' };
}

function isOnlyUsedByItsScript({ outline, fn, project, language }: Subject): boolean {
  const script = language.errors?.script;
  if (!script || !(outline.text.startsWith('#!') || script.test(maskedTextOf(outline)))) return false;
  const { certain } = project.calls.callersOf({ path: outline.path, key: keyOf(outline, fn) });
  return certain.every(({ path }) => path === outline.path);
}

/** It is public, and another package takes it up. That the callers in view are programs does not make it one. */
function isOfferedAbroad({ outline, fn, project }: Subject): boolean {
  const { certain } = project.calls.callersOf({ path: outline.path, key: keyOf(outline, fn) });
  return fn.isPublic && certain.some(({ path }) => folderOf(path) !== folderOf(outline.path));
}

function servesOnlyEntryPoints({ outline, fn, project, language }: Subject): boolean {
  const startsProgram = ({ path, fn: { name } }: Located): boolean =>
    /^main$/i.test(name) ||
    (name === TOP_LEVEL &&
      (PROGRAM_PATH.test(path) ||
        Boolean(language.errors?.script?.test(project.sources.get(path)?.text ?? ''))));
  const start = project.calls.locate({ path: outline.path, key: keyOf(outline, fn) });
  const climbed = new Map(start && [[start.fn, start]]);
  for (const located of climbed.values()) {
    if (startsProgram(located)) continue;
    const { certain } = project.calls.callersOf({ path: located.path, key: located.fn.key });
    if (!certain.length || climbed.size > MOST_CLIMBED) return false;
    for (const caller of certain) if (!climbed.has(caller.fn)) climbed.set(caller.fn, caller);
  }
  return [...climbed.values()].some(startsProgram);
}
