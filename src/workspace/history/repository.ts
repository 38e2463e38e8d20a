import { Buffer } from 'buffer';
import { readCommit, readObject, resolveRef, type CommitObject, type PromiseFsClient } from 'isomorphic-git';
import { MOST_COMMITS, type Commit } from './tally';

/** What is in a `.git` folder, by path from it. */
export type GitFiles = ReadonlyMap<string, Blob>;

const GIT_DIR = '/git';
const HASH_BYTES = 20;
const FOLDER_MODE = /^0*40000$/;

interface TreeEntry {
  mode: string;
  oid: string;
  isTree: boolean;
}

/** The library's own reader refuses a whole tree for one name that it would not check out, such as `a\b`. */
function entriesIn(tree: Buffer): Map<string, TreeEntry> {
  const entries = new Map<string, TreeEntry>();
  for (let start = 0; start < tree.length;) {
    const [space, end] = [tree.indexOf(' ', start), tree.indexOf(0, start)];
    if (space < 0 || end < 0) throw new Error('The repository is damaged.');
    const mode = tree.toString('utf8', start, space);
    start = end + 1 + HASH_BYTES;
    const oid = tree.toString('hex', end + 1, start);
    entries.set(tree.toString('utf8', space + 1, end), { mode, oid, isTree: FOLDER_MODE.test(mode) });
  }
  return entries;
}

async function refuseOtherFormats(files: GitFiles): Promise<void> {
  const settings = (await files.get('config')?.text()) ?? '';
  const format = /^\s*(?:objectformat|refstorage)\s*=\s*(sha256|reftable)/im.exec(settings)?.[1];
  if (format) throw new Error(`The repository is in git’s ${format} format, which the page cannot read.`);
}

/** As much of a file system as isomorphic-git needs in order to read. */
function fileSystem(files: GitFiles): PromiseFsClient {
  const inside = (path: string): string => path.slice(GIT_DIR.length + 1);
  const missing = async (): Promise<never> => {
    throw Object.assign(new Error('No such file.'), { code: 'ENOENT' });
  };
  const listings = new Map<string, string[]>();
  const readdir = async (path: string): Promise<string[]> => {
    const prefix = `${inside(path)}/`;
    const names =
      listings.get(prefix) ??
      [...files.keys()].filter((name) => name.startsWith(prefix)).map((name) => name.slice(prefix.length));
    listings.set(prefix, names);
    return [...names];
  };
  const readFile = async (
    path = '',
    options?: string | { encoding?: string },
  ): Promise<string | Uint8Array> => {
    const file = files.get(inside(path)) ?? (await missing());
    return (typeof options === 'string' ? options : options?.encoding)
      ? file.text()
      : new Uint8Array(await file.arrayBuffer());
  };
  const stat = async (path: string): Promise<object> => {
    const isFile = files.has(inside(path));
    return isFile || path === GIT_DIR ? { isFile: () => isFile, isDirectory: () => !isFile } : missing();
  };
  const unused = {
    writeFile: missing,
    unlink: missing,
    mkdir: missing,
    rmdir: missing,
    readlink: missing,
    symlink: missing,
  };
  return { promises: { readFile, readdir, stat, lstat: stat, ...unused } };
}

class Repository {
  private readonly store: { fs: PromiseFsClient; gitdir: string; cache: object };
  private readonly trees = new Map<string, Promise<Map<string, TreeEntry>>>();

  constructor(private readonly files: GitFiles) {
    this.store = { fs: fileSystem(files), gitdir: GIT_DIR, cache: {} };
  }

  /** Newest first, as `git log` goes. A shallow clone's oldest commits have no parents. */
  async commits(): Promise<{ commit: CommitObject; parentTree?: string }[]> {
    const shallow = new Set(((await this.files.get('shallow')?.text()) ?? '').split('\n'));
    const seen = new Map<string, CommitObject>();
    const waiting: CommitObject[] = [];
    const meet = async (oid: string): Promise<void> => {
      if (seen.has(oid)) return;
      const { commit } = await readCommit({ ...this.store, oid });
      seen.set(oid, commit);
      waiting.push(shallow.has(oid) ? { ...commit, parent: [] } : commit);
      waiting.sort((a, b) => b.committer.timestamp - a.committer.timestamp);
    };
    const head = await this.head();
    if (head) await meet(head);
    const found = [];
    for (let commit = waiting.shift(); commit && found.length < MOST_COMMITS; commit = waiting.shift()) {
      for (const parent of commit.parent) await meet(parent);
      found.push({ commit, parentTree: seen.get(commit.parent[0] ?? '')?.tree });
    }
    return found;
  }

  /** Nothing on a branch that has no commit yet. */
  private async head(): Promise<string | undefined> {
    try {
      return await resolveRef({ ...this.store, ref: 'HEAD' });
    } catch (error) {
      if ((await this.files.get('HEAD')?.text())?.startsWith('ref: ')) return undefined;
      throw error;
    }
  }

  /** The files that differ between two trees. Subtrees that are the same are never opened. */
  async changes(before: string | undefined, after: string | undefined, prefix = ''): Promise<string[]> {
    if (before === after) return [];
    const [old, current] = [await this.entries(before), await this.entries(after)];
    // History is read backwards, so the newer tree is seldom needed again.
    this.trees.delete(after ?? '');
    const paths: string[][] = [];
    for (const name of new Set([...old.keys(), ...current.keys()])) {
      const pair = [old.get(name), current.get(name)];
      const [oldTree, newTree] = pair.map((entry) => (entry?.isTree ? entry.oid : undefined));
      const [oldFile, newFile] = pair.map((entry) =>
        entry && !entry.isTree ? entry.mode + entry.oid : undefined,
      );
      if (oldFile !== newFile) paths.push([prefix + name]);
      if (oldTree !== newTree) paths.push(await this.changes(oldTree, newTree, `${prefix}${name}/`));
    }
    return paths.flat();
  }

  private async entries(oid: string | undefined): Promise<Map<string, TreeEntry>> {
    if (oid === undefined) return new Map();
    const entries =
      this.trees.get(oid) ??
      readObject({ ...this.store, oid, format: 'content' }).then(({ object }) =>
        entriesIn(Buffer.from(object as Uint8Array)),
      );
    this.trees.set(oid, entries);
    return entries;
  }
}

/** The last commits from `HEAD`. As in `git log`, a merge changes no file of its own. */
export async function readCommits(files: GitFiles): Promise<Commit[]> {
  // isomorphic-git takes Node's `Buffer` for granted.
  globalThis.Buffer ??= Buffer;
  await refuseOtherFormats(files);
  const repository = new Repository(files);
  const commits: Commit[] = [];
  for (const { commit, parentTree } of await repository.commits()) {
    const paths = commit.parent.length > 1 ? [] : await repository.changes(parentTree, commit.tree);
    commits.push({ author: commit.author.name, time: commit.author.timestamp * 1000, paths });
  }
  return commits;
}
