import { counted } from '../../engine/text/prose';
import { byPath } from '../../engine/text/source';
import type { Exclusion, SkippedFile } from '../model';
import { joinPath, type Entry, type FileEntry, type FolderEntry } from './entries';
import {
  EXCLUSION_REASONS,
  exclusionOfFolder,
  exclusionOfName,
  isBuildFolder,
  isBuildOutput,
} from './exclusions';
import { isIgnored, isTrackedLink, NO_RULES, scopeAmong, scopeInside, type GitScope } from './git-scope';
import { extensionOf, languageOfPath, languageOfShebang } from './language';
import { LIMITS, refuseBeyondLimits, type Usage } from './limits';
import { causeOf, unsupported } from './read';
import { unzip } from './zip';

/** Something that the user chose, and the path it is to have. A folder's path may be empty. */
export interface Choice {
  entry: Entry;
  path: string;
  /** What the repository above the folder says of it. */
  git?: GitScope;
}

/** A file that is worth reading. */
export interface Candidate {
  path: string;
  entry: FileEntry;
  /** Chosen by itself, not found in a folder. */
  picked: boolean;
  excluded?: Exclusion;
}

export interface Listing {
  /** Those to analyse come first, each kind in the order of their paths. */
  candidates: Candidate[];
  skipped: SkippedFile[];
  /** Each `.git` folder that stands directly in a chosen folder, with that folder's path. */
  repositories: { path: string; git: FolderEntry }[];
  /** A chosen folder had no dot-file in it at any depth. Safari hands over none. */
  withoutDotFiles: boolean;
}

export interface ListingOptions {
  /** What the workspace holds already. */
  used?: Usage;
  /** Leave nothing out. */
  everything?: boolean;
  /** For the page, where a symbolic link may come as a copy of its target. */
  skipTrackedLinks?: boolean;
  signal?: AbortSignal;
}

interface Place {
  path: string;
  git: GitScope;
  excluded?: Exclusion;
  inBuildFolder?: boolean;
  /** Set in a vendored or git-ignored folder: how many more entries are worth listing. */
  allowance?: { entries: number };
}

/** A vendored or git-ignored folder with more than this is passed over whole. */
const FOREIGN_ENTRIES = 2000;
const TOOL_FOLDERS = new Set(['.git', '.hg', '.svn', '__MACOSX', '__pycache__', '.ipynb_checkpoints']);
const LARGEST_SCRIPT = 1024 * 1024;

export function isZip(entry: Entry): boolean {
  return entry.kind === 'file' && extensionOf(entry.name) === 'zip';
}

/** Goes by names alone: a browser takes several times as long to tell sizes as to list names. */
class Lister {
  candidates: Candidate[] = [];
  skipped: SkippedFile[] = [];
  readonly repositories: Listing['repositories'] = [];
  withoutDotFiles = false;
  private hasMetDotFile = false;

  constructor(
    private readonly options: ListingOptions,
    private readonly usage: Usage,
  ) {}

  async pick({ entry, path, git = NO_RULES }: Choice): Promise<void> {
    const children = await this.childrenOf(entry, path);
    if (!children)
      return entry.kind === 'file' && !isZip(entry) ? this.take(entry, { path }, true) : undefined;
    this.hasMetDotFile = false;
    await this.walk(children, { path, git });
    if (entry.kind !== 'folder') return;
    this.withoutDotFiles ||= !this.hasMetDotFile;
    const repository = children.find(({ name }) => name === '.git');
    if (repository?.kind === 'folder') this.repositories.push({ path, git: repository });
  }

  private async childrenOf(entry: Entry, path: string): Promise<Entry[] | undefined> {
    if (entry.kind === 'folder') return this.attempt(path || entry.name, () => entry.list());
    return isZip(entry) ? this.attempt(path || entry.name, () => unzip(entry)) : undefined;
  }

  private async walk(children: Entry[], outer: Place): Promise<void> {
    this.options.signal?.throwIfAborted();
    if (outer.allowance && (outer.allowance.entries -= children.length) < 0) return;
    this.hasMetDotFile ||= children.some(({ name }) => name.startsWith('.'));
    const git = await scopeAmong(children, outer.git, (name, read) =>
      this.attempt(joinPath(outer.path, name), read),
    );
    const place = { ...outer, git };
    await Promise.all(children.map((child) => this.child(child, place)));
  }

  private async child(entry: Entry, place: Place): Promise<void> {
    if (this.options.skipTrackedLinks && isTrackedLink(place.git, entry))
      this.skipped.push({ path: joinPath(place.path, entry.name), reason: 'It is a symbolic link.' });
    else await (entry.kind === 'file' ? this.file(entry, place) : this.folder(entry, place));
  }

  private async folder(entry: FolderEntry, outer: Place): Promise<void> {
    if (TOOL_FOLDERS.has(entry.name)) return;
    const path = joinPath(outer.path, entry.name);
    const named = exclusionOfFolder(entry.name);
    const own = named !== 'vendored' && isIgnored(outer.git, entry) ? 'git-ignored' : named;
    const place = {
      ...outer,
      path,
      git: scopeInside(outer.git, entry.name),
      inBuildFolder: outer.inBuildFolder || isBuildFolder(entry.name),
      excluded: this.options.everything ? undefined : (outer.excluded ?? own),
    };
    const isForeign = place.excluded && !outer.allowance && (own === 'vendored' || own === 'git-ignored');
    if (isForeign) return this.foreignFolder(entry, place, own);
    await this.walk((await this.childrenOf(entry, path)) ?? [], place);
  }

  private async foreignFolder(entry: FolderEntry, place: Place, exclusion: Exclusion): Promise<void> {
    const allowance = { entries: FOREIGN_ENTRIES };
    await this.walk((await this.childrenOf(entry, place.path)) ?? [], { ...place, allowance });
    if (allowance.entries >= 0) return;
    const isOutside = ({ path }: { path: string }): boolean => !path.startsWith(`${place.path}/`);
    this.candidates = this.candidates.filter(isOutside);
    this.skipped = this.skipped.filter(isOutside);
    const size = `It holds over ${counted(FOREIGN_ENTRIES, 'file')}: choose it by itself to analyse it.`;
    this.skipped.push({ path: `${place.path}/`, reason: `${EXCLUSION_REASONS[exclusion]} ${size}` });
  }

  private async file(entry: FileEntry, place: Place): Promise<void> {
    const path = joinPath(place.path, entry.name);
    if (entry.name === '.gitignore' || entry.name === '.git') return;
    const isCode = languageOfPath(path) !== undefined || (await this.attempt(path, () => isScript(entry)));
    if (isCode === false) this.skipped.push({ path, reason: unsupported(path) });
    if (!isCode) return;
    const excluded = place.excluded ?? exclusionOfFile(entry, place);
    this.take(entry, { path, excluded: this.options.everything ? undefined : excluded }, false);
  }

  private take(
    entry: FileEntry,
    { path, excluded }: Pick<Place, 'path' | 'excluded'>,
    picked: boolean,
  ): void {
    this.candidates.push({ path, entry, picked, excluded });
    if (excluded) return;
    const { declaredSize = 0 } = entry;
    this.usage.files++;
    if (declaredSize <= LIMITS.fileBytes) this.usage.bytes += declaredSize;
    refuseBeyondLimits(this.usage);
  }

  /** What cannot be read is skipped with its cause. */
  private async attempt<T>(path: string, read: () => Promise<T>): Promise<T | undefined> {
    try {
      return await read();
    } catch (error) {
      this.skipped.push({ path, reason: causeOf(error) });
      return undefined;
    }
  }
}

function exclusionOfFile(entry: FileEntry, { git, inBuildFolder }: Place): Exclusion | undefined {
  if (isIgnored(git, entry)) return 'git-ignored';
  return (
    exclusionOfName(entry.name) ?? (inBuildFolder && isBuildOutput(entry.name) ? 'generated' : undefined)
  );
}

async function isScript(entry: FileEntry): Promise<boolean> {
  if (extensionOf(entry.name) !== '' || (await entry.size()) > LARGEST_SCRIPT) return false;
  return languageOfShebang(new TextDecoder().decode((await entry.read()).subarray(0, 200))) !== undefined;
}

/** Finds the files in what was chosen. It throws a `Refusal` when there are too many. */
export async function listFiles(picks: readonly Choice[], options: ListingOptions = {}): Promise<Listing> {
  const lister = new Lister(options, { files: 0, bytes: 0, ...options.used });
  for (const pick of picks) await lister.pick(pick);

  // A file that was chosen by itself as well as in its folder counts as chosen by itself.
  const lastWins = lister.candidates.toSorted((a, b) => Number(a.picked) - Number(b.picked));
  const found = [...new Map(lastWins.map((candidate) => [candidate.path, candidate])).values()].sort(byPath);
  const taken = new Set(found.map(({ path }) => path));
  return {
    candidates: found.sort((a, b) => Number(Boolean(a.excluded)) - Number(Boolean(b.excluded))),
    skipped: lister.skipped.filter(({ path }) => !taken.has(path)).sort(byPath),
    repositories: lister.repositories,
    withoutDotFiles: lister.withoutDotFiles,
  };
}
