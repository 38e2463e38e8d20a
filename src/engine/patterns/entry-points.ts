// Where programs start: which functions and files are entry points.
import { spellingsFor } from '../language/language';
import type { Outline } from '../outline/outline';
import { TOP_LEVEL } from '../outline/units';
import { callsIn } from '../semantics/calls';
import { maskedTextOf } from '../semantics/code-view';
import { sayingOnly } from '../text/names';

const ENTRY_PATH =
  /(?:^|\/)(?:(?:bin|exe|cmd|cli|commands|scripts?|tools|examples?|samples?|templates|migrations?)\/|(?:_*main_*|cli|setup|conf|\w+\.config)\.\w+$)/;
const SERVER_PATH = /(?:^|\/)(?:server|app)\.\w+$/;

export const isMain = sayingOnly('main');

/** No caller stands above a function of this name. */
export function isEntryPoint(name: string): boolean {
  return name === TOP_LEVEL || isMain(name);
}

/** By custom, a file at this path is run and not imported. */
export function isEntryPath(path: string): boolean {
  return ENTRY_PATH.test(path);
}

/** The folder of the command whose front end this is. */
export function commandFolderOf(path: string): string | undefined {
  return /^(.*\/|)(?:cli[/.]|_+main_+\.)/.exec(path)?.[1];
}

export function isScript({ path, text }: Outline): boolean {
  return text.startsWith('#!') || isEntryPath(path);
}

/** It is part of a program, and of no library. */
export function isProgramFile(outline: Outline): boolean {
  return isEntryPath(outline.path) || spellingsFor(outline).program?.test(maskedTextOf(outline)) === true;
}

/** Its top level can start a program, though other files may import it too. */
export function canBeRun(outline: Outline): boolean {
  const { script } = spellingsFor(outline);
  return script !== undefined && (outline.text.startsWith('#!') || script.test(maskedTextOf(outline)));
}

/** It offers nothing to import, or it sets its own functions going. */
export function isEntryFile(outline: Outline): boolean {
  const offers = outline.units.some((fn) => fn.isPublic) || spellingsFor(outline).exports?.test(outline.text);
  const startsItself = (callsIn(outline).get(outline.root) ?? []).some(
    ({ call, target }) =>
      target && call.parent?.parent === outline.root.body && call.parent.kind === 'statement',
  );
  return !offers || startsItself || isScript(outline) || SERVER_PATH.test(outline.path);
}
