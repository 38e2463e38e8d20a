// Whether a function belongs to a library, which must leave crashing to its caller, or to an application.
import type { Subject } from '../language/subject';
import { keyOf, TOP_LEVEL } from '../outline/units';
import { canBeRun, commandFolderOf, isEntryPath, isMain, isProgramFile } from '../patterns/entry-points';
import type { Located } from '../project/call-graph';
import type { Project } from '../project/project';
import { folderOf } from '../text/paths';
import { code, type Prose } from '../text/prose';
import type { CodeRole } from './model';

/** How many functions are looked at on the way up to an entry point. */
const MOST_CLIMBED = 30;

/** The folders that hold a command's front end. */
function commandFolders({ sources }: Project): string[] {
  return [...new Set([...sources.keys()].flatMap((path) => commandFolderOf(path) ?? []))];
}

/** It ships with a command, so it may be that command's inside and nobody's library. */
export function isPartOfCommand({ outline, project }: Subject): boolean {
  return project.derive(commandFolders).some((folder) => outline.path.startsWith(folder));
}

export function inferRole(subject: Subject): { inferred: CodeRole; reason: Prose } {
  const { outline, fn } = subject;
  const application = (reason: Prose): ReturnType<typeof inferRole> => ({ inferred: 'application', reason });
  if (isMain(fn.name)) return application(`${code(fn.name)} is an entry point.`);
  if (isProgramFile(outline)) return application('Its file is part of a program.');
  const { certain } = subject.project.calls.callersOf({ path: outline.path, key: keyOf(outline, fn) });
  if (canBeRun(outline) && certain.every(({ path }) => path === outline.path))
    return application('Its file is a script, and no other file calls it.');
  // Another package takes it up. That the callers in view are programs does not make it one.
  const isOfferedAbroad =
    fn.isPublic && certain.some(({ path }) => folderOf(path) !== folderOf(outline.path));
  if (!isOfferedAbroad && servesOnlyEntryPoints(subject))
    return application('Every call of it that is in view comes from an entry point.');
  return { inferred: 'library', reason: 'Nothing in view ties it to one program’s entry point.' };
}

function servesOnlyEntryPoints({ outline, fn, project, language }: Subject): boolean {
  const startsProgram = ({ path, fn: { name } }: Located): boolean =>
    isMain(name) ||
    (name === TOP_LEVEL &&
      (isEntryPath(path) || Boolean(language.spellings.script?.test(project.sources.get(path)?.text ?? ''))));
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
